package org.fermiac.samplers.grid;

import java.util.stream.IntStream;

/** The nodes of a rule along one coordinate, with the log of the length that each stands for. */
final class Axis {
  final double[] nodes;
  final double[] logWidths;

  Axis(double[] nodes, double[] logWidths) {
    this.nodes = nodes;
    this.logWidths = logWidths;
  }

  static Axis ofStates(int states) {
    return new Axis(IntStream.range(0, states).asDoubleStream().toArray(), new double[states]);
  }
}

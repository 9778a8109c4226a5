package org.fermiac.samplers.grid;

import java.util.List;
import org.fermiac.core.Density;
import org.fermiac.core.State;
import org.fermiac.numerics.LogSpace;

/** One pass over the product of some axes, with the sums that judge it. */
final class Quadrature {
  private final List<Axis> axes;
  private final long size;
  private final int[] digits;
  private final double[] point;
  private final double[] means;
  private final double[] variances;

  /** The share of the mass on the first and on the last node of each axis. */
  private final double[] edges;

  private long visited;
  private double logTotal = Double.NEGATIVE_INFINITY;

  Quadrature(List<Axis> axes) {
    this.axes = axes;
    size = axes.stream().mapToLong(axis -> axis.nodes.length).reduce(1, Math::multiplyExact);
    digits = new int[axes.size()];
    point = new double[digits.length];
    means = new double[digits.length];
    variances = new double[digits.length];
    edges = new double[2 * digits.length];
  }

  boolean isFinished() {
    return visited == size;
  }

  long size() {
    return size;
  }

  /** The node last visited. */
  double[] point() {
    return point;
  }

  /** Evaluates the next node, and returns the log of the mass that it stands for. */
  double visit(Density density) {
    double logMass = 0;
    long rest = visited;
    for (int i = digits.length - 1; i >= 0; i--) {
      Axis axis = axes.get(i);
      digits[i] = (int) (rest % axis.nodes.length);
      rest /= axis.nodes.length;
      point[i] = axis.nodes[digits[i]];
      logMass += axis.logWidths[digits[i]];
    }
    logMass += density.logDensity(point);
    visited++;
    if (logMass > Double.NEGATIVE_INFINITY) {
      logTotal = LogSpace.logSumExp(logTotal, logMass);
      double share = Math.exp(logMass - logTotal);
      for (int i = 0; i < digits.length; i++) {
        double offset = point[i] - means[i];
        means[i] += share * offset;
        variances[i] = (1 - share) * (variances[i] + share * offset * offset);
        edges[2 * i] += share * ((digits[i] == 0 ? 1 : 0) - edges[2 * i]);
        edges[2 * i + 1] +=
            share * ((digits[i] == axes.get(i).nodes.length - 1 ? 1 : 0) - edges[2 * i + 1]);
      }
    }
    return logMass;
  }

  double logTotal() {
    return logTotal;
  }

  /** The mass on an axis's first (0) or last (1) node, over that on an average node. */
  double edgeHeight(int coordinate, int side) {
    return edges[2 * coordinate + side] * axes.get(coordinate).nodes.length;
  }

  /**
   * The most that another pass differs in a coordinate's mean or spread, in standard deviations.
   */
  double shiftFrom(Quadrature other) {
    double most = 0;
    for (int i = 0; i < means.length; i++) {
      double sd = Math.sqrt(variances[i]);
      double shift =
          Math.max(
              Math.abs(means[i] - other.means[i]), Math.abs(sd - Math.sqrt(other.variances[i])));
      most = Math.max(most, shift == 0 ? 0 : shift / sd);
    }
    return most;
  }

  void persist(State state) {
    visited = state.count("visited", visited);
    logTotal = state.real("logTotal", logTotal);
    state.reals("means", means);
    state.reals("variances", variances);
    state.reals("edges", edges);
  }
}

package org.fermiac.plots.kinds;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;

/** Reads a run in blocks, with each draw's weight, so that no column need fit in the heap. */
final class Draws {
  static final int BLOCK = 1 << 16;

  /** Receives draws in order. The weight is 1 unless the run is weighted, and then at most 1. */
  @FunctionalInterface
  interface Visitor {
    void visit(int chain, int row, double value, double weight);
  }

  /** One column of a run: a variable or a statistic. */
  @FunctionalInterface
  interface Reader {
    double[] read(int chain, int from, int to);
  }

  private final Run run;
  private final boolean weighted;
  private double largestLogWeight = Double.NEGATIVE_INFINITY;

  Draws(Run run) {
    this(run, run.kind() == OutputKind.WEIGHTED);
  }

  Draws(Run run, boolean useWeights) {
    this.run = run;
    weighted = useWeights && run.statistics().contains(Statistics.LOG_WEIGHT);
    if (weighted) {
      scan(
          statistic(Statistics.LOG_WEIGHT),
          false,
          (chain, row, logWeight, one) -> {
            if (logWeight > largestLogWeight && Double.isFinite(logWeight)) {
              largestLogWeight = logWeight;
            }
          });
    }
  }

  Run run() {
    return run;
  }

  boolean isWeighted() {
    return weighted;
  }

  /** The logarithm of the factor by which the weights have been divided. */
  double logScale() {
    return weighted ? largestLogWeight : 0;
  }

  long size() {
    return IntStream.range(0, run.chains()).mapToLong(run::rows).sum();
  }

  int longestChain() {
    return IntStream.range(0, run.chains()).map(run::rows).max().orElse(0);
  }

  Reader variable(int index) {
    return (chain, from, to) -> run.values(chain, index, from, to);
  }

  Reader statistic(String name) {
    return (chain, from, to) -> run.statistic(chain, name, from, to);
  }

  /** The weights themselves, as a column. */
  Reader weights() {
    return (chain, from, to) -> {
      double[] weights =
          weighted ? run.statistic(chain, Statistics.LOG_WEIGHT, from, to) : new double[to - from];
      Arrays.setAll(
          weights, i -> Double.isFinite(weights[i]) ? Math.exp(weights[i] - logScale()) : 0);
      return weights;
    };
  }

  void scan(Reader column, boolean withWeights, Visitor visitor) {
    scan(column, withWeights, 0, Integer.MAX_VALUE, visitor);
  }

  /** Visits the rows of each chain from {@code first} up to but not including {@code end}. */
  void scan(Reader column, boolean withWeights, int first, int end, Visitor visitor) {
    for (int chain = 0; chain < run.chains(); chain++) {
      int stop = Math.min(end, run.rows(chain));
      for (int from = first; from < stop; from += Math.min(BLOCK, stop - from)) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        int to = from + Math.min(BLOCK, stop - from);
        double[] values = column.read(chain, from, to);
        double[] weights = withWeights && weighted ? weights().read(chain, from, to) : null;
        for (int i = 0; i < values.length; i++) {
          visitor.visit(chain, from + i, values[i], weights == null ? 1 : weights[i]);
        }
      }
    }
  }
}

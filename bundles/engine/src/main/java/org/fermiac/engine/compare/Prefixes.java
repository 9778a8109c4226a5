package org.fermiac.engine.compare;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fermiac.core.Column;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.engine.Cost;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;

/**
 * Averages over the draws that a run had made by each of several costs, the last being all of it.
 */
final class Prefixes {
  private final Run run;
  private final long[] costs;

  /** For each chain and cost, the number of rows made by then. */
  private final int[][] ends;

  private final double[][] weights;
  private final double[] divisors;
  private final double[] masses;

  private Prefixes(Run run, long[] costs, int[][] ends) {
    this.run = run;
    this.costs = costs;
    this.ends = ends;
    this.weights = weights(run);
    double[] totals = sums(weights, weight -> 1);
    this.divisors =
        run.traits().contains(Trait.PLAIN_WEIGHTS)
            ? IntStream.range(0, costs.length)
                .mapToDouble(k -> Arrays.stream(ends).mapToLong(chain -> chain[k]).sum())
                .toArray()
            : totals;
    this.masses =
        IntStream.range(0, costs.length).mapToDouble(k -> totals[k] / divisors[k]).toArray();
  }

  /** A method that sizes itself has an answer only at its end, so it gets that one cost alone. */
  static Prefixes of(RunRecord record) {
    Run run = record.draws();
    long spent = record.cost().map(Cost::evaluations).orElse(0L);
    Optional<RunRequest> request = record.request().filter(asked -> asked.budget().isPresent());
    boolean gradual =
        request.isPresent()
            && !run.traits().contains(Trait.SELF_TERMINATING)
            && run.statistics().contains(Statistics.EVALUATIONS);
    long[] earlier = gradual ? ErrorCurve.grid(request.get().budget().getAsLong()) : new long[0];
    long[] costs =
        java.util.stream.LongStream.concat(
                Arrays.stream(earlier).filter(cost -> cost < spent),
                java.util.stream.LongStream.of(spent))
            .toArray();
    int[][] ends = new int[run.chains()][costs.length];
    for (int chain = 0; chain < run.chains(); chain++) {
      double[] evaluations = gradual ? run.statistic(chain, Statistics.EVALUATIONS) : new double[0];
      for (int k = 0, row = 0; k < costs.length - 1; k++) {
        while (row < evaluations.length
            && evaluations[row] * request.orElseThrow().chains() <= (double) costs[k]) {
          row++;
        }
        ends[chain][k] = row;
      }
      ends[chain][costs.length - 1] = run.rows(chain);
    }
    return new Prefixes(run, costs, ends);
  }

  private static double[][] weights(Run run) {
    boolean weighted =
        run.kind() == OutputKind.WEIGHTED && run.statistics().contains(Statistics.LOG_WEIGHT);
    double[][] weights = new double[run.chains()][];
    Arrays.setAll(
        weights,
        chain ->
            weighted ? run.statistic(chain, Statistics.LOG_WEIGHT) : new double[run.rows(chain)]);
    double shift =
        run.traits().contains(Trait.PLAIN_WEIGHTS)
            ? 0
            : Arrays.stream(weights).flatMapToDouble(Arrays::stream).max().orElse(0);
    for (double[] chain : weights) {
      // Of an optimiser's path, only the end is its answer.
      Arrays.setAll(
          chain,
          row ->
              run.kind() == OutputKind.POINT_ESTIMATE && row < chain.length - 1
                  ? 0
                  : Math.exp(chain[row] - shift));
    }
    return weights;
  }

  int count() {
    return costs.length;
  }

  long cost(int prefix) {
    return costs[prefix];
  }

  /** The average of the constant 1, which differs from 1 only under plain weights. */
  double mass(int prefix) {
    return masses[prefix];
  }

  double[][] column(int variable) {
    return new Column(run, variable).chains();
  }

  /**
   * The weighted average of a function of the column, for each prefix; NaN for one with no draws.
   */
  double[] average(double[][] column, DoubleUnaryOperator function) {
    double[] averages = sums(column, function);
    Arrays.setAll(averages, k -> averages[k] / divisors[k]);
    return averages;
  }

  private double[] sums(double[][] column, DoubleUnaryOperator function) {
    double[] sums = new double[costs.length];
    for (int chain = 0; chain < column.length; chain++) {
      double sum = 0;
      for (int k = 0, row = 0; k < costs.length; k++) {
        for (; row < ends[chain][k]; row++) {
          if (weights[chain][row] != 0) {
            sum += weights[chain][row] * function.applyAsDouble(column[chain][row]);
          }
        }
        sums[k] += sum;
      }
    }
    return sums;
  }
}

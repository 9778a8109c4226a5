package org.fermiac.plots.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some rows of a run, chosen to stand for all of it. */
final class Rows {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final int[][] rows;

  private Rows(List<IntStream.Builder> chains) {
    rows = chains.stream().map(chain -> chain.build().sorted().toArray()).toArray(int[][]::new);
  }

  /**
   * Rows of equal weight: all of a small unweighted run, and otherwise one from each of {@code
   * most} strata of equal total weight. The place in the stratum varies, because a fixed stride
   * could fall in step with an ensemble's walkers or an antithetic chain.
   */
  static Rows sample(Draws draws, int most) {
    List<IntStream.Builder> chosen = builders(draws);
    if (!draws.isWeighted()) {
      long size = draws.size();
      long count = Math.min(size, most);
      int chain = 0;
      long before = 0;
      for (int k = 0; k < count; k++) {
        long row = count == size ? k : Math.min(size - 1, (long) (place(k) * size / count));
        while (row - before >= draws.run().rows(chain)) {
          before += draws.run().rows(chain++);
        }
        chosen.get(chain).add((int) (row - before));
      }
      return new Rows(chosen);
    }
    double[] total = new double[2];
    int[] taken = {0};
    draws.scan(draws.weights(), false, (chain, row, weight, one) -> total[0] += weight);
    draws.scan(
        draws.weights(),
        false,
        (chain, row, weight, one) -> {
          total[1] += weight;
          while (taken[0] < most && place(taken[0]) * total[0] / most < total[1]) {
            chosen.get(chain).add(row);
            taken[0]++;
          }
        });
    return new Rows(chosen);
  }

  /** The rows at which each chain has its least and greatest finite value of each column. */
  static Rows extremes(Draws draws, List<Draws.Reader> columns) {
    List<IntStream.Builder> chosen = builders(draws);
    for (Draws.Reader column : columns) {
      List<Thinned> chains =
          Stream.generate(() -> new Thinned(0, Integer.MAX_VALUE, 1)).limit(chosen.size()).toList();
      draws.scan(column, false, (chain, row, value, one) -> chains.get(chain).add(row, value));
      for (int chain = 0; chain < chosen.size(); chain++) {
        Arrays.stream(chains.get(chain).points()[0])
            .filter(Double::isFinite)
            .mapToInt(row -> (int) row)
            .forEach(chosen.get(chain));
      }
    }
    return new Rows(chosen);
  }

  /** The first rows of each chain at which a statistic is positive. */
  static Rows flagged(Draws draws, String statistic, int mostPerChain) {
    List<IntStream.Builder> chosen = builders(draws);
    int[] counts = new int[chosen.size()];
    if (draws.run().statistics().contains(statistic)) {
      draws.scan(
          draws.statistic(statistic),
          false,
          (chain, row, value, one) -> {
            if (value > 0 && counts[chain]++ < mostPerChain) {
              chosen.get(chain).add(row);
            }
          });
    }
    return new Rows(chosen);
  }

  int size() {
    return Arrays.stream(rows).mapToInt(chain -> chain.length).sum();
  }

  /** A column at these rows, chain after chain. */
  double[] read(Draws.Reader column) {
    return IntStream.range(0, rows.length)
        .mapToObj(chain -> read(column, chain))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  double[] read(Draws.Reader column, int chain) {
    int[] wanted = rows[chain];
    double[] values = new double[wanted.length];
    for (int i = 0; i < wanted.length; ) {
      int from = wanted[i];
      int last = i;
      while (last + 1 < wanted.length && wanted[last + 1] - from < Draws.BLOCK) {
        last++;
      }
      double[] block = column.read(chain, from, wanted[last] + 1);
      for (; i <= last; i++) {
        values[i] = block[wanted[i] - from];
      }
    }
    return values;
  }

  /** The finite values of a column at these rows, in order of size. */
  double[] sorted(Draws.Reader column) {
    return Arrays.stream(read(column)).filter(Double::isFinite).sorted().toArray();
  }

  /** A quantile of sorted values, or NaN if there are none. */
  static double quantile(double[] sorted, double p) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double at = p * (sorted.length - 1);
    int below = (int) at;
    return sorted[below]
        + (at - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  /** A number between 0 and 1. Those of successive integers are evenly spread. */
  static double spread(int k) {
    return (0.5 + k * GOLDEN) % 1;
  }

  private static double place(int stratum) {
    return stratum + spread(stratum);
  }

  private static List<IntStream.Builder> builders(Draws draws) {
    return Stream.generate(IntStream::builder).limit(draws.run().chains()).toList();
  }
}

package org.fermiac.plots.kinds;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Weights in equal bins. Values outside them count towards the total only. */
final class Histogram {
  private final double from;
  private final double to;
  private final double[] bins;
  private double total;

  Histogram(double from, double to, int count) {
    double pad = to > from ? 0 : Math.max(Math.abs(from) / 100, from == 0 ? 0.5 : 0);
    this.from = from - pad;
    this.to = to + pad;
    bins = new double[count];
  }

  void add(double value, double weight) {
    if (!Double.isNaN(value)) {
      total += weight;
    }
    if (value >= from && value <= to) {
      bins[Math.min(bins.length - 1, (int) ((value - from) / width()))] += weight;
    }
  }

  double width() {
    return (to - from) / bins.length;
  }

  double[] centres() {
    return IntStream.range(0, bins.length).mapToDouble(b -> from + (b + 0.5) * width()).toArray();
  }

  double[] densities() {
    return Arrays.stream(bins).map(weight -> total > 0 ? weight / total / width() : 0).toArray();
  }

  /** The same weights, with each run of so many bins made one. */
  Histogram merged(int factor) {
    Histogram coarse = new Histogram(from, to, bins.length / factor);
    for (int b = 0; b < bins.length; b++) {
      coarse.bins[b / factor] += bins[b];
    }
    coarse.total = total;
    return coarse;
  }

  /** The outline of the densities, as the corners of a line. */
  double[][] steps() {
    double[] densities = densities();
    double[][] corners = new double[2][2 * bins.length];
    Arrays.setAll(corners[0], i -> from + Math.ceil(i / 2.0) * width());
    Arrays.setAll(corners[1], i -> densities[i / 2]);
    return corners;
  }

  /** Smooths by a Gaussian kernel, reflected at the ends so that a bound keeps its mass. */
  static double[] smooth(double[] values, double binsPerSd) {
    int n = values.length;
    double sd = Math.max(0.3, Math.min(binsPerSd, n / 4.0));
    int reach = Math.min(n - 1, (int) Math.ceil(3 * sd));
    double[] kernel =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(d -> Math.exp(-d * d / (2 * sd * sd)))
            .toArray();
    double sum = Arrays.stream(kernel).sum();
    double[] smoothed = new double[n];
    for (int i = 0; i < n; i++) {
      for (int d = -reach; d <= reach; d++) {
        int j = i + d < 0 ? -1 - i - d : i + d >= n ? 2 * n - 1 - i - d : i + d;
        smoothed[i] += values[j] * kernel[d + reach] / sum;
      }
    }
    return smoothed;
  }
}

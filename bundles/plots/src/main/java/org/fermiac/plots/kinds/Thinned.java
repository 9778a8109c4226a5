package org.fermiac.plots.kinds;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A long series cut into buckets, of which each keeps its least and its greatest value. */
final class Thinned {
  private final int first;
  private final int width;
  private final double[] low;
  private final double[] high;
  private final int[] lowAt;
  private final int[] highAt;

  /** For positions from {@code first} up to but not including {@code end}. */
  Thinned(int first, int end, int mostBuckets) {
    long length = Math.max(1, (long) end - first);
    this.first = first;
    width = (int) ((length + mostBuckets - 1) / mostBuckets);
    int buckets = (int) ((length + width - 1) / width);
    low = new double[buckets];
    high = new double[buckets];
    lowAt = new int[buckets];
    highAt = new int[buckets];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  void add(int position, double value) {
    if (Double.isFinite(value)) {
      int bucket = (position - first) / width;
      if (value < low[bucket]) {
        low[bucket] = value;
        lowAt[bucket] = position;
      }
      if (value > high[bucket]) {
        high[bucket] = value;
        highAt[bucket] = position;
      }
    }
  }

  /** The positions and the values that were kept, in order, with NaN for an empty bucket. */
  double[][] points() {
    DoubleStream.Builder positions = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int b = 0; b < low.length; b++) {
      if (low[b] > high[b]) {
        positions.add(Double.NaN);
        values.add(Double.NaN);
        continue;
      }
      boolean lowFirst = lowAt[b] < highAt[b];
      positions.add(Math.min(lowAt[b], highAt[b]));
      values.add(lowFirst ? low[b] : high[b]);
      if (lowAt[b] != highAt[b]) {
        positions.add(Math.max(lowAt[b], highAt[b]));
        values.add(lowFirst ? high[b] : low[b]);
      }
    }
    return new double[][] {positions.build().toArray(), values.build().toArray()};
  }

  /** The middle of each bucket, its least value and its greatest. */
  double[][] envelope() {
    double[] middles =
        IntStream.range(0, low.length).mapToDouble(b -> first + (b + 0.5) * width - 0.5).toArray();
    return new double[][] {middles, low.clone(), high.clone()};
  }
}

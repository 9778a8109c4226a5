package org.fermiac.diagnosis;

import java.util.Arrays;
import org.fermiac.numerics.Vectors;

/** A variable on the paths of optimisers. Only the end of each path counts. */
final class PointMarginal extends Marginal {
  private final double[] ends;

  PointMarginal(double[] values, Layout layout) {
    super(values, layout);
    int[] bounds = Arrays.stream(layout.lengths()).filter(rows -> rows > 0).toArray();
    Arrays.parallelPrefix(bounds, Integer::sum);
    ends = Arrays.stream(bounds).mapToDouble(end -> values[end - 1]).toArray();
  }

  @Override
  public double mean() {
    return Vectors.mean(ends);
  }

  @Override
  public double mcse() {
    return Math.sqrt(Vectors.variance(ends) / ends.length);
  }

  @Override
  public double degreesOfFreedom() {
    return ends.length - 1;
  }

  @Override
  public double sd() {
    return Double.NaN;
  }

  @Override
  public double quantile(double p) {
    return Double.NaN;
  }

  @Override
  public double essMean() {
    return Double.NaN;
  }

  @Override
  public double essBulk() {
    return Double.NaN;
  }

  @Override
  public double essTail() {
    return Double.NaN;
  }
}

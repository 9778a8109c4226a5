package org.fermiac.targets.landscapes;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.capability.Bounds;
import org.fermiac.core.capability.PriorAndLikelihood;

/** A likelihood under a uniform prior on a cube. */
abstract class Boxed extends Landscape implements PriorAndLikelihood, Bounds {
  private final double low;
  private final double high;

  Boxed(int dimension, double low, double high) {
    super(dimension);
    this.low = low;
    this.high = high;
  }

  abstract double logLikelihood(double[] point, double[] gradient);

  @Override
  public final double logLikelihood(double[] point) {
    return logLikelihood(point, new double[point.length]);
  }

  @Override
  public final double logDensity(double[] point, double[] gradient) {
    return logPrior(point) + logLikelihood(point, gradient);
  }

  @Override
  public final double logPrior(double[] point) {
    for (double x : point) {
      if (!(x >= low && x <= high)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return -logVolume();
  }

  @Override
  public final double logPrior(double[] point, double[] gradient) {
    Arrays.fill(gradient, 0);
    return logPrior(point);
  }

  @Override
  public final void priorQuantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> low + (high - low) * uniforms[i]);
  }

  @Override
  public final void disperse(UniformRandomProvider random, double[] point) {
    Arrays.setAll(point, i -> random.nextDouble(low, high));
  }

  @Override
  public final double lower(int coordinate) {
    return low;
  }

  @Override
  public final double upper(int coordinate) {
    return high;
  }

  final double logVolume() {
    return space().dimension() * Math.log(high - low);
  }
}

package org.fermiac.numerics.distributions;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.linear.Cholesky;

/** The multivariate normal distribution. */
public final class MultivariateGaussian extends Elliptical {
  /** Takes the mean and the factor of the covariance. */
  public MultivariateGaussian(double[] mean, Cholesky covariance) {
    super(mean, covariance);
  }

  @Override
  void drawStandard(UniformRandomProvider random, double[] into) {
    Variates.normal(random, into);
  }

  @Override
  void standardFromUnitCube(double[] unit, double[] into) {
    for (int i = 0; i < dimension(); i++) {
      into[i] = Normal.quantile(unit[i]);
    }
  }

  @Override
  double standardLogDensity(double squaredRadius) {
    return -0.5 * squaredRadius - dimension() * Normal.LOG_SQRT_TWO_PI;
  }

  @Override
  double slope(double squaredRadius) {
    return -0.5;
  }
}

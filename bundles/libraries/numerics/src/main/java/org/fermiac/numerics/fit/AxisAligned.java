package org.fermiac.numerics.fit;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.distributions.StudentT;

/** A Student-t or Gaussian with a diagonal scale, in time and memory linear in the dimension. */
final class AxisAligned implements Proposal {
  private final double[] centre;
  private final double[] scale;
  private final double freedom;
  private final double logConstant;

  /** Takes infinite degrees of freedom for a Gaussian. */
  AxisAligned(double freedom, double[] centre, double[] scale) {
    this.freedom = freedom;
    this.centre = centre;
    this.scale = scale;
    int d = centre.length;
    double standard =
        Double.isFinite(freedom)
            ? Gamma.logGamma((freedom + d) / 2)
                - Gamma.logGamma(freedom / 2)
                - 0.5 * d * Math.log(freedom * Math.PI)
            : -d * Normal.LOG_SQRT_TWO_PI;
    logConstant = standard - Arrays.stream(scale).map(Math::log).sum();
  }

  @Override
  public double draw(UniformRandomProvider random, double[] point) {
    double stretch =
        Double.isFinite(freedom) ? Math.sqrt(freedom / Variates.chiSquared(random, freedom)) : 1;
    double squaredRadius = 0;
    for (int i = 0; i < point.length; i++) {
      double z = stretch * Variates.normal(random);
      squaredRadius += z * z;
      point[i] = centre[i] + scale[i] * z;
    }
    return atSquaredRadius(squaredRadius);
  }

  @Override
  public double logDensity(double[] point) {
    double squaredRadius = 0;
    for (int i = 0; i < point.length; i++) {
      double z = (point[i] - centre[i]) / scale[i];
      squaredRadius += z * z;
    }
    return atSquaredRadius(squaredRadius);
  }

  @Override
  public void fromUnitCube(double[] unit, double[] point) {
    double spread = freedom;
    for (int i = 0; i < point.length; i++) {
      double z =
          Double.isFinite(freedom)
              ? StudentT.quantile(unit[i], freedom + i) * Math.sqrt(spread / (freedom + i))
              : Normal.quantile(unit[i]);
      spread += z * z;
      point[i] = centre[i] + scale[i] * z;
    }
  }

  private double atSquaredRadius(double squaredRadius) {
    return Double.isFinite(freedom)
        ? logConstant - 0.5 * (freedom + centre.length) * Math.log1p(squaredRadius / freedom)
        : logConstant - 0.5 * squaredRadius;
  }
}

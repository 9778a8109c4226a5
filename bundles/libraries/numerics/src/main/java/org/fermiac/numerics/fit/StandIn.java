package org.fermiac.numerics.fit;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.fermiac.core.Density;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.linear.Cholesky;

/** A Student-t in the place of a prior, and the ratio of the target to it as the likelihood. */
final class StandIn implements PriorAndLikelihood {
  /** With four degrees of freedom the radius has a distribution function in closed form. */
  static final double FREEDOM = 4;

  final Elliptical distribution;
  private final Density density;
  private final double[] scratch;

  StandIn(Density density, double[] centre, Cholesky scale) {
    this.density = density;
    distribution = new MultivariateStudentT(FREEDOM, centre, scale);
    scratch = new double[centre.length];
  }

  @Override
  public double logLikelihood(double[] point) {
    return density.logDensity(point) - logPrior(point);
  }

  @Override
  public double logPrior(double[] point) {
    return distribution.logDensity(point, scratch);
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    return distribution.logDensityAndGradient(point, gradient);
  }

  /** Stretches a Gaussian point to the same quantile of radius, which needs only one inversion. */
  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> Normal.quantile(uniforms[i]));
    double half = 0.5 * point.length;
    double energy = 0.5 * Vectors.dot(point, point);
    if (energy > 0) {
      double logInside =
          energy < half
              ? Math.log(Gamma.regularizedGammaP(half, energy))
              : Math.log1p(-Gamma.regularizedGammaQ(half, energy));
      Vectors.scale(Math.sqrt(squaredRadius(half, logInside) / (2 * energy)), point);
    }
    distribution.colour(point);
  }

  /** With s = log(1 + 4/r²), the log probability inside r is log(1 + a − a e⁻ˢ) − a s. */
  private static double squaredRadius(double a, double logInside) {
    // That is concave and falling, so Newton's method closes in from any s that is too large.
    double s = (Math.log1p(a) - logInside) / a;
    for (int i = 0; i < 100 && Double.isFinite(s); i++) {
      double y = -Math.expm1(-s);
      double step = (logInside + a * s - Math.log1p(a * y)) * (1 + a * y) / (a * (a + 1) * y);
      s -= Math.min(step, 0.9 * s);
      if (step < 1e-9 * s) {
        break;
      }
    }
    return FREEDOM / Math.expm1(s);
  }
}

package org.fermiac.numerics.distributions;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/**
 * The multivariate Student-t distribution, whose covariance is ν/(ν − 2) times its scale matrix.
 */
public final class MultivariateStudentT extends Elliptical {
  private final double degreesOfFreedom;
  private final double logConstant;

  /** Takes ν, the centre, and the factor of the scale matrix. */
  public MultivariateStudentT(double degreesOfFreedom, double[] centre, Cholesky scale) {
    super(centre, scale);
    if (!(degreesOfFreedom > 0 && Double.isFinite(degreesOfFreedom))) {
      throw new IllegalArgumentException(
          "The degrees of freedom must be positive and finite, not " + degreesOfFreedom + ".");
    }
    this.degreesOfFreedom = degreesOfFreedom;
    logConstant =
        Gamma.logGamma((degreesOfFreedom + centre.length) / 2)
            - Gamma.logGamma(degreesOfFreedom / 2)
            - 0.5 * centre.length * Math.log(degreesOfFreedom * Math.PI);
  }

  /** Returns ν. */
  public double degreesOfFreedom() {
    return degreesOfFreedom;
  }

  @Override
  void drawStandard(UniformRandomProvider random, double[] into) {
    Variates.normal(random, into);
    Vectors.scale(
        Math.sqrt(degreesOfFreedom / Variates.chiSquared(random, degreesOfFreedom)), into);
  }

  /** Given i coordinates, the next is a scaled t with ν + i degrees of freedom. */
  @Override
  void standardFromUnitCube(double[] unit, double[] into) {
    double spread = degreesOfFreedom;
    for (int i = 0; i < dimension(); i++) {
      double freedom = degreesOfFreedom + i;
      into[i] = StudentT.quantile(unit[i], freedom) * Math.sqrt(spread / freedom);
      spread += into[i] * into[i];
    }
  }

  @Override
  double standardLogDensity(double squaredRadius) {
    return logConstant
        - 0.5 * (degreesOfFreedom + dimension()) * Math.log1p(squaredRadius / degreesOfFreedom);
  }

  @Override
  double slope(double squaredRadius) {
    return -0.5 * (degreesOfFreedom + dimension()) / (degreesOfFreedom + squaredRadius);
  }
}

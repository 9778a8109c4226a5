package org.fermiac.targets.elliptical;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.fit.Mixture;
import org.fermiac.numerics.linear.Cholesky;

/** A Gaussian or a Student-t, centred at zero. */
final class EllipticalModel
    implements Model, Density, Gradient, Normalised, ExactDraws, QuantileFunction, KnownAnswers {
  private final Elliptical distribution;
  private final Space space;
  private final double[] scales;

  EllipticalModel(Elliptical distribution) {
    this.distribution = distribution;
    space = Space.reals("x", distribution.dimension());
    scales = Arrays.stream(distribution.scale().toFactor()).mapToDouble(Vectors::norm).toArray();
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return this;
  }

  @Override
  public double logDensity(double[] point) {
    return distribution.logDensity(point, new double[point.length]);
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    return distribution.logDensityAndGradient(point, gradient);
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    distribution.draw(random, point);
  }

  @Override
  public void quantile(double[] uniforms, double[] point) {
    distribution.fromUnitCube(uniforms, point);
  }

  @Override
  public Optional<Moments> moments(int variable) {
    double scale = scales[variable];
    if (!(distribution instanceof MultivariateStudentT t)) {
      return Optional.of(Moments.normal(0, scale));
    }
    double nu = t.degreesOfFreedom();
    double variance = nu > 2 ? scale * scale * nu / (nu - 2) : Double.NaN;
    double varianceOfSquare = nu > 4 ? variance * variance * (2 + 6 / (nu - 4)) : Double.NaN;
    return Optional.of(Moments.exact(nu > 1 ? 0 : Double.NaN, variance, varianceOfSquare));
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    double freedom =
        distribution instanceof MultivariateStudentT t
            ? t.degreesOfFreedom()
            : Double.POSITIVE_INFINITY;
    Elliptical marginal =
        Mixture.of(freedom, new double[1], Cholesky.diagonal(new double[] {scales[variable]}))
            .enclosing(freedom);
    return Optional.of(x -> Math.exp(marginal.logDensity(new double[] {x}, new double[1])));
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }
}

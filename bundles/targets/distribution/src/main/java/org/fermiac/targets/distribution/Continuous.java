package org.fermiac.targets.distribution;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.univariate.Inversion;

/** One of Commons Math's real distributions, with a generator that takes the chain's stream. */
final class Continuous implements Univariate {
  private final double lower;
  private final double upper;
  private final AbstractRealDistribution distribution;
  private final Moments moments;
  private final DoubleUnaryOperator quantile;
  private final DoubleUnaryOperator logDensity;
  private final ToDoubleFunction<UniformRandomProvider> generator;

  private Continuous(
      AbstractRealDistribution distribution,
      Moments moments,
      DoubleUnaryOperator quantile,
      DoubleUnaryOperator logDensity,
      ToDoubleFunction<UniformRandomProvider> generator) {
    this.distribution = distribution;
    this.moments = moments;
    this.quantile = quantile;
    this.logDensity = logDensity;
    this.generator = generator;
    lower = distribution.getSupportLowerBound();
    upper = distribution.getSupportUpperBound();
  }

  /** For a distribution whose quantiles Commons Math has in closed form. */
  static Continuous of(AbstractRealDistribution distribution, Moments moments) {
    return of(distribution, moments, distribution::inverseCumulativeProbability);
  }

  static Continuous of(
      AbstractRealDistribution distribution, Moments moments, DoubleUnaryOperator quantile) {
    return new Continuous(
        distribution,
        moments,
        quantile,
        distribution::logDensity,
        random -> quantile.applyAsDouble(Variates.openUniform(random)));
  }

  /** For the others. Commons Math's own solver stops within 1e-9, which is too coarse near zero. */
  static Continuous generated(
      AbstractRealDistribution distribution,
      Moments moments,
      ToDoubleFunction<UniformRandomProvider> generator) {
    double lower = distribution.getSupportLowerBound();
    double upper = distribution.getSupportUpperBound();
    double guess = Double.isFinite(moments.mean()) ? moments.mean() : 1;
    double step = moments.variance() > 0 ? Math.sqrt(moments.variance()) : 1;
    return of(
            distribution,
            moments,
            u ->
                Inversion.quantile(
                    distribution::cumulativeProbability, u, lower, upper, guess, step))
        .drawnBy(generator);
  }

  Continuous drawnBy(ToDoubleFunction<UniformRandomProvider> other) {
    return new Continuous(distribution, moments, quantile, logDensity, other);
  }

  /**
   * For a distribution whose density Commons Math lets overflow or underflow before its logarithm.
   */
  Continuous withLogDensity(DoubleUnaryOperator other) {
    return new Continuous(distribution, moments, quantile, other, generator);
  }

  @Override
  public Variable coordinate(String name) {
    return Variable.real(name);
  }

  @Override
  public Variable variable(String name) {
    return Variable.real(name);
  }

  @Override
  public double value(double x) {
    return x;
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public double logDensity(double x) {
    if (x > lower && x < upper) {
      return logDensity.applyAsDouble(x);
    }
    if (Double.isInfinite(x) || (x != lower && x != upper)) {
      return Double.NEGATIVE_INFINITY;
    }
    // On an edge, take the limit from inside. A pole is one point, and may be left out.
    double inward = (x == lower ? 1 : -1) * Math.max(Math.ulp(x), 1e-300);
    double limit = logDensity.applyAsDouble(x + inward);
    return limit <= logDensity.applyAsDouble(x + 4 * inward) + 1e-6
        ? limit
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cumulative(double x) {
    return x <= lower ? 0 : x >= upper ? 1 : distribution.cumulativeProbability(x);
  }

  @Override
  public double quantile(double u) {
    return inside(quantile.applyAsDouble(u));
  }

  @Override
  public double draw(UniformRandomProvider random) {
    return inside(generator.applyAsDouble(random));
  }

  /** Rounding can put a draw on an edge, where the density may not be finite. */
  private double inside(double x) {
    return Math.max(Math.nextUp(lower), Math.min(Math.nextDown(upper), x));
  }

  @Override
  public Moments moments() {
    return moments;
  }

  @Override
  public Optional<double[]> probabilities() {
    return Optional.empty();
  }

  @Override
  public Optional<DoubleUnaryOperator> density() {
    return Optional.of(x -> Math.exp(logDensity(x)));
  }
}

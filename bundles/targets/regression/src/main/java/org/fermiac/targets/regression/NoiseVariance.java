package org.fermiac.targets.regression;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Moments;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;

/** An inverse-gamma distribution of σ², seen through σ or through s = log σ. */
final class NoiseVariance {
  private static final int MOST_NEWTON_STEPS = 100;

  final double shape;
  final double scale;
  private final double logGammaShape;

  NoiseVariance(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
    logGammaShape = Gamma.logGamma(shape);
  }

  /** The log of the constant that makes the density of σ² integrate to one. */
  double logConstant() {
    return shape * Math.log(scale) - logGammaShape;
  }

  /** The log density of s. */
  double logDensity(double s) {
    return logConstant() + Math.log(2) - 2 * shape * s - scale * Math.exp(-2 * s);
  }

  double slope(double s) {
    return 2 * (scale * Math.exp(-2 * s) - shape);
  }

  /** A draw of s. */
  double draw(UniformRandomProvider random) {
    return Math.log(scale / Variates.gamma(random, shape)) / 2;
  }

  /**
   * The quantile of s. It solves for t = log(scale / σ²), whose density is log-concave, so that
   * Newton's method on the log of the nearer tail converges from any start.
   */
  double quantile(double probability) {
    boolean lowerTail = probability > 0.5;
    double logTail = Math.log(lowerTail ? 1 - probability : probability);
    // Wilson and Hilferty's cube root, or the leading term of the series where that fails.
    double root = 1 - 1 / (9 * shape) - Normal.quantile(probability) / (3 * Math.sqrt(shape));
    double bound = (Math.log1p(-probability) + logGammaShape + Math.log(shape)) / shape;
    double t = root > 0 ? Math.max(bound, Math.log(shape * root * root * root)) : bound;
    for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
      double x = Math.exp(t);
      double tail =
          lowerTail ? Gamma.regularizedGammaP(shape, x) : Gamma.regularizedGammaQ(shape, x);
      double step = (Math.log(tail) - logTail) * tail / Math.exp(shape * t - x - logGammaShape);
      if (!(Math.abs(step) > 1e-12)) {
        break;
      }
      t += lowerTail ? -step : Math.min(step, 1);
    }
    return (Math.log(scale) - t) / 2;
  }

  /** The mean of σ², or NaN if there is none. */
  double mean() {
    return shape > 1 ? scale / (shape - 1) : Double.NaN;
  }

  /** The variance of σ², or NaN if there is none. */
  double variance() {
    return shape > 2 ? mean() * mean() / (shape - 2) : Double.NaN;
  }

  Moments momentsOfSigma() {
    // Γ(a − ½) / Γ(a) through the beta function, which keeps its digits when a is large.
    double mean = Math.sqrt(scale / Math.PI) * Math.exp(Beta.logBeta(shape - 0.5, 0.5));
    return Moments.exact(mean, mean() - mean * mean, variance());
  }
}

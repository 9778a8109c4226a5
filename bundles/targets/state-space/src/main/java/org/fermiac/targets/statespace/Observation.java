package org.fermiac.targets.statespace;

import org.fermiac.numerics.Normal;

/** The distribution of a measurement given the hidden state. */
interface Observation {
  double logDensity(double y, double state);

  /** The derivative of {@link #logDensity} in the state. */
  double slope(double y, double state);

  /** The log density, or a guess at it, where the state is only known to be Gaussian. */
  double logPredictive(double y, double mean, double sd);

  /** y ~ Normal(state, noise). */
  final class Noisy implements Observation {
    private final double noise;
    private final double logNoise;

    Noisy(double noise) {
      this.noise = noise;
      logNoise = Math.log(noise);
    }

    @Override
    public double logDensity(double y, double state) {
      return Normal.logDensity((y - state) / noise) - logNoise;
    }

    @Override
    public double slope(double y, double state) {
      return (y - state) / (noise * noise);
    }

    @Override
    public double logPredictive(double y, double mean, double sd) {
      double total = Math.sqrt(noise * noise + sd * sd);
      return Normal.logDensity((y - mean) / total) - Math.log(total);
    }
  }

  /** y ~ Normal(0, exp(state / 2)). */
  final class Volatile implements Observation {
    @Override
    public double logDensity(double y, double state) {
      return -0.5 * (state + y * y * Math.exp(-state)) - Normal.LOG_SQRT_TWO_PI;
    }

    @Override
    public double slope(double y, double state) {
      return 0.5 * (y * y * Math.exp(-state) - 1);
    }

    /** The Gaussian with the right variance. */
    @Override
    public double logPredictive(double y, double mean, double sd) {
      return logDensity(y, mean + 0.5 * sd * sd);
    }
  }
}

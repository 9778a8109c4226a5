package org.fermiac.targets.statespace;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;

/** The Kalman filter and the Rauch–Tung–Striebel smoother, for an autoregression seen in noise. */
final class Kalman {
  final double[] means;
  final double[] variances;
  final double logLikelihood;

  /** The variance of each state given all observations and the next state. */
  private final double[] residuals;

  private final double[] gains;

  Kalman(Autoregression dynamics, double noise, Series series) {
    int times = series.length();
    double phi = dynamics.phi();
    means = new double[times];
    variances = new double[times];
    double sum = 0;
    for (int t = 0; t < times; t++) {
      means[t] = dynamics.expected(t == 0 ? dynamics.mu() : means[t - 1]);
      variances[t] = Math.pow(dynamics.sd(t), 2) + (t == 0 ? 0 : phi * phi * variances[t - 1]);
      if (series.has(t)) {
        double total = variances[t] + noise * noise;
        double surprise = series.at(t) - means[t];
        sum += Normal.logDensity(surprise / Math.sqrt(total)) - 0.5 * Math.log(total);
        means[t] += variances[t] / total * surprise;
        variances[t] *= noise * noise / total;
      }
    }
    logLikelihood = sum;
    residuals = variances.clone();
    gains = new double[times];
    for (int t = times - 2; t >= 0; t--) {
      double predicted = phi * phi * variances[t] + dynamics.sigma() * dynamics.sigma();
      double gain = phi * variances[t] / predicted;
      means[t] += gain * (means[t + 1] - dynamics.expected(means[t]));
      variances[t] += gain * gain * (variances[t + 1] - predicted);
      residuals[t] *= dynamics.sigma() * dynamics.sigma() / predicted;
      gains[t] = gain;
    }
  }

  /** Draws a path from the posterior, backwards in time. */
  double[] draw(UniformRandomProvider random) {
    double[] path = new double[means.length];
    double deviation = 0;
    for (int t = path.length - 1; t >= 0; t--) {
      deviation = gains[t] * deviation + Math.sqrt(residuals[t]) * Variates.normal(random);
      path[t] = means[t] + deviation;
    }
    return path;
  }
}

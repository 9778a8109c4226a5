package org.fermiac.targets.statespace;

import org.fermiac.numerics.Normal;

/** The Kalman filter and the Rauch–Tung–Striebel smoother, for an autoregression seen in noise. */
final class Kalman {
  final double[] means;
  final double[] variances;
  final double logLikelihood;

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
    for (int t = times - 2; t >= 0; t--) {
      double predicted = phi * phi * variances[t] + dynamics.sigma() * dynamics.sigma();
      double gain = phi * variances[t] / predicted;
      means[t] += gain * (means[t + 1] - dynamics.expected(means[t]));
      variances[t] += gain * gain * (variances[t + 1] - predicted);
    }
  }
}

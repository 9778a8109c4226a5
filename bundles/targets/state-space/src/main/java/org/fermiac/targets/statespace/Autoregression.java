package org.fermiac.targets.statespace;

/** A stationary process: x[t] ~ Normal(mu + phi (x[t − 1] − mu), sigma). */
record Autoregression(double mu, double phi, double sigma) {
  double stationarySd() {
    return sigma / Math.sqrt((1 - phi) * (1 + phi));
  }

  /** The mean of a state given the one before, which at time 0 should be given as mu. */
  double expected(double previous) {
    return mu + phi * (previous - mu);
  }

  double sd(int time) {
    return time == 0 ? stationarySd() : sigma;
  }

  /** Writes the path that has the standard normal innovations found from {@code offset} on. */
  void path(double[] innovations, int offset, double[] path) {
    double state = mu;
    for (int t = 0; t < path.length; t++) {
      state = expected(state) + sd(t) * innovations[offset + t];
      path[t] = state;
    }
  }

  /** Undoes {@link #path}. */
  void innovations(double[] path, double[] innovations, int offset) {
    for (int t = 0; t < path.length; t++) {
      innovations[offset + t] = (path[t] - expected(t == 0 ? mu : path[t - 1])) / sd(t);
    }
  }
}

package org.fermiac.numerics.chains;

import org.fermiac.numerics.Vectors;

/**
 * The variances within and between chains, and the R-hat and effective sample size that follow
 * (Vehtari et al. 2021, section 3). Chains count in proportion to their lengths, which for equal
 * lengths gives the paper's formulas.
 */
final class Mixing {
  private final double[] centred;
  private final Segments chains;
  private final double within;
  private final double pooled;

  /** Centres each chain of {@code series} in place, and reads it until the last figure is taken. */
  Mixing(double[] series, Segments chains) {
    this.centred = series;
    this.chains = chains;
    int count = chains.count();
    double[] means = new double[count];
    double squares = 0;
    double grandMean = 0;
    for (int chain = 0; chain < count; chain++) {
      means[chain] = Vectors.mean(series, chains.starts[chain], chains.end(chain));
      squares += centre(series, chains.starts[chain], chains.end(chain), means[chain]);
      grandMean += (means[chain] - means[0]) * chains.lengths[chain] / chains.total;
    }
    double between = 0;
    for (int chain = 0; chain < count; chain++) {
      double deviation = means[chain] - means[0] - grandMean;
      between += chains.lengths[chain] * deviation * deviation;
    }
    within = squares / (chains.total - count);
    pooled = (squares + (count > 1 ? between * count / (count - 1) : 0)) / chains.total;
  }

  /** Subtracts the mean, and returns the sum of squares. */
  static double centre(double[] series, int from, int to, double mean) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      series[i] -= mean;
      squares += series[i] * series[i];
    }
    return squares;
  }

  double rhat() {
    return Math.sqrt(pooled / within);
  }

  /** Sums autocorrelations in pairs while they are positive, forcing them to fall (Geyer 1992). */
  double ess() {
    if (chains.longest < 3 || !(pooled > 0 && Double.isFinite(pooled))) {
      return Double.NaN;
    }
    if (chains.longest < 6) {
      // Too short for one pair of lags; this is the R package posterior's cautious value.
      return chains.total / 2.0;
    }
    LaggedProducts products = new LaggedProducts(centred, chains);
    products.next();
    double even = 1;
    double pair = even + correlation(products.next());
    double ceiling = pair;
    double time = -1;
    for (int lag = 0; lag < chains.longest - 5 && pair > 0; lag += 2) {
      ceiling = Math.min(ceiling, pair);
      time += 2 * ceiling;
      even = correlation(products.next());
      pair = even + correlation(products.next());
    }
    // Ending on an even lag steadies the estimate for antithetic chains, and so does the cap.
    if (even > 0 || pair >= 0) {
      time += even;
    }
    return chains.total / Math.max(time, 1 / Math.log10(chains.total));
  }

  private double correlation(double laggedProduct) {
    return 1 - (within - laggedProduct / chains.total) / pooled;
  }
}

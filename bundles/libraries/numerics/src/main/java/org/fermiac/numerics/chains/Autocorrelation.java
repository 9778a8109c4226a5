package org.fermiac.numerics.chains;

import java.util.Arrays;
import org.fermiac.numerics.Vectors;

/**
 * The autocorrelation of one variable, averaged over chains or walkers as emcee does: each is
 * centred and scaled by itself. It is blind to chains that disagree, which is R-hat's business.
 *
 * <p>Chains lie end to end in one array. Those that never move are left out, and if none moves, or
 * a draw is not finite, the figures are NaN.
 */
public final class Autocorrelation {
  /** Sokal's window closes at this many times the estimate. */
  private static final double WINDOW = 5;

  private final double[] scaled;
  private final Segments chains;

  private Autocorrelation(double[] copy, Segments chains) {
    this.chains = chains;
    scaled = copy;
    for (int chain = 0; chain < chains.count(); chain++) {
      int from = chains.starts[chain];
      int to = chains.end(chain);
      double squares = Mixing.centre(scaled, from, to, Vectors.mean(scaled, from, to));
      double factor = squares == 0 ? 0 : Math.sqrt((to - from) / squares);
      for (int i = from; i < to; i++) {
        scaled[i] *= factor;
      }
    }
  }

  /** Takes the chains end to end in one array, which is copied. */
  public static Autocorrelation of(double[] draws, int[] lengths) {
    return new Autocorrelation(draws.clone(), Segments.of(lengths, draws.length));
  }

  /** Takes draws laid out as for {@link ChainStatistics#ofEnsembles}. Lags count steps. */
  public static Autocorrelation ofEnsembles(double[] draws, int[] lengths, int walkers) {
    Ensembles ensembles = new Ensembles(Segments.of(lengths, draws.length), walkers);
    return new Autocorrelation(ensembles.byWalker(draws), ensembles.walks);
  }

  /**
   * Returns the correlations at lags 0 to {@code maxLag}, or to the last lag that the chains have.
   */
  public double[] function(int maxLag) {
    LaggedProducts products = new LaggedProducts(scaled, chains);
    double[] sums = new double[Math.min(maxLag, chains.longest - 1) + 1];
    for (int lag = 0; lag < sums.length; lag++) {
      sums[lag] = products.next();
    }
    return Arrays.stream(sums).map(sum -> sum / sums[0]).toArray();
  }

  /**
   * Returns the integrated time, 1 + 2 Σ ρ, over the shortest window at least five times the result
   * (Sokal 1997). It is too small unless each chain is some 50 times as long, and for antithetic
   * chains the window closes at once and it may be negative.
   */
  public double integratedTime() {
    LaggedProducts products = new LaggedProducts(scaled, chains);
    double variance = products.next();
    if (!(variance > 0)) {
      return Double.NaN;
    }
    double time = 1;
    for (int lag = 1; lag < chains.longest; lag++) {
      time += 2 * products.next() / variance;
      if (lag >= WINDOW * time) {
        break;
      }
    }
    return time;
  }
}

package org.fermiac.numerics.weights;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Inverts the distribution function of a fixed categorical distribution by binary search. It is
 * immutable, and never gives an index of weight zero.
 */
public final class CumulativeTable {
  private final double[] cumulative;

  /** Takes weights, not logarithms, which need not sum to one. */
  public CumulativeTable(double[] weights) {
    double total = Weights.total(weights);
    cumulative = new double[weights.length];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i];
      cumulative[i] = sum / total;
    }
  }

  /** Returns the least index whose cumulative probability exceeds u, for u in [0, 1). */
  public int quantile(double u) {
    double level = Math.min(u, Math.nextDown(cumulative[cumulative.length - 1]));
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > level) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Draws an index. */
  public int draw(UniformRandomProvider random) {
    return quantile(random.nextDouble());
  }
}

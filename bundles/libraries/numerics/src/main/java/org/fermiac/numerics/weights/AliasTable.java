package org.fermiac.numerics.weights;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws from a fixed categorical distribution in constant time (Walker 1977, built as in Vose
 * 1991). It is immutable and holds no generator, so chains may share one.
 */
public final class AliasTable {
  private final double[] threshold;
  private final int[] alias;

  /** Takes weights, not logarithms, which need not sum to one. */
  public AliasTable(double[] weights) {
    int size = weights.length;
    double total = Weights.total(weights);
    threshold = new double[size];
    alias = new int[size];
    // Underfull cells stack up from the front, overfull ones from the back.
    int[] pending = new int[size];
    int underfull = 0;
    int overfull = size;
    for (int i = 0; i < size; i++) {
      threshold[i] = weights[i] / total * size;
      alias[i] = i;
      pending[threshold[i] < 1 ? underfull++ : --overfull] = i;
    }
    while (underfull > 0 && overfull < size) {
      int taker = pending[--underfull];
      int giver = pending[overfull];
      alias[taker] = giver;
      threshold[giver] -= 1 - threshold[taker];
      if (threshold[giver] < 1) {
        overfull++;
        pending[underfull++] = giver;
      }
    }
  }

  /** Draws an index. */
  public int draw(UniformRandomProvider random) {
    int cell = random.nextInt(alias.length);
    return random.nextDouble() < threshold[cell] ? cell : alias[cell];
  }
}

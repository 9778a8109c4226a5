package org.fermiac.numerics.weights;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Variates;

/**
 * Unbiased ways to choose ancestors in proportion to their weights (Douc, Cappé and Moulines 2005).
 * Each takes linear time, allocates nothing, and never chooses an index of weight zero.
 */
public enum Resampling {
  /** Independent choices. */
  MULTINOMIAL,
  /** One uniform number, shifted into each of n equal strata. It usually adds the least noise. */
  SYSTEMATIC,
  /** An independent uniform number in each of n equal strata. */
  STRATIFIED,
  /** The whole part of each expected count for certain, and the rest by independent choices. */
  RESIDUAL;

  /**
   * Fills {@code ancestors}, of any length, with indices into {@code weights}, in ascending order.
   *
   * @param weights not logarithms; they need not sum to one
   * @throws IllegalArgumentException if a weight is negative or not finite, or all are zero
   */
  public void resample(UniformRandomProvider random, double[] weights, int[] ancestors) {
    double total = Weights.total(weights);
    if (this == RESIDUAL) {
      residual(random, weights, total, ancestors);
      return;
    }
    int count = ancestors.length;
    int last = lastPositive(weights);
    double shift = this == SYSTEMATIC ? random.nextDouble() : 0;
    double point = 0;
    int index = 0;
    double cumulative = weights[0];
    for (int k = 0; k < count; k++) {
      point =
          switch (this) {
            case SYSTEMATIC -> (k + shift) / count;
            case STRATIFIED -> (k + random.nextDouble()) / count;
            default -> nextOrdered(random, point, count - k);
          };
      while (cumulative <= point * total && index < last) {
        cumulative += weights[++index];
      }
      ancestors[k] = index;
    }
  }

  private static void residual(
      UniformRandomProvider random, double[] weights, double total, int[] ancestors) {
    int remaining = ancestors.length;
    for (double weight : weights) {
      remaining -= (int) (weight / total * ancestors.length);
    }
    double residualTotal = remaining;
    double point = nextOrdered(random, 0, remaining);
    double cumulative = 0;
    int filled = 0;
    int last = lastPositive(weights);
    for (int index = 0; index <= last; index++) {
      double expected = weights[index] / total * ancestors.length;
      int copies = (int) expected;
      cumulative += expected - copies;
      while (remaining > 0 && (point * residualTotal < cumulative || index == last)) {
        copies++;
        point = nextOrdered(random, point, --remaining);
      }
      for (; copies > 0 && filled < ancestors.length; copies--) {
        ancestors[filled++] = index;
      }
    }
  }

  /** The least of {@code remaining} uniform numbers between {@code previous} and 1. */
  private static double nextOrdered(UniformRandomProvider random, double previous, int remaining) {
    return previous - (1 - previous) * Math.expm1(-Variates.exponential(random) / remaining);
  }

  private static int lastPositive(double[] weights) {
    int last = weights.length - 1;
    while (weights[last] == 0) {
      last--;
    }
    return last;
  }
}

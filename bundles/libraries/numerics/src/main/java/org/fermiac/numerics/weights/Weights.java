package org.fermiac.numerics.weights;

import org.apache.commons.rng.UniformRandomProvider;

/** Functions of a set of weights, which need not sum to one. */
public final class Weights {
  private Weights() {}

  /** Returns Kish's effective sample size, (Σw)² / Σw², or 0 if every weight is zero. */
  public static double kishEss(double[] logWeights) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double logWeight : logWeights) {
      largest = Math.max(largest, logWeight);
    }
    if (largest == Double.NEGATIVE_INFINITY) {
      return 0;
    }
    double sum = 0;
    double sumOfSquares = 0;
    for (double logWeight : logWeights) {
      double weight = Math.exp(logWeight - largest);
      sum += weight;
      sumOfSquares += weight * weight;
    }
    return sum * sum / sumOfSquares;
  }

  /** Chooses one index in proportion to its weight (not a logarithm), by a linear scan. */
  public static int choose(UniformRandomProvider random, double[] weights) {
    double remaining = random.nextDouble() * total(weights);
    int chosen = 0;
    for (int i = 0; i < weights.length && remaining >= 0; i++) {
      if (weights[i] > 0) {
        chosen = i;
        remaining -= weights[i];
      }
    }
    return chosen;
  }

  /** The sum of weights that are fit to choose by. */
  static double total(double[] weights) {
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      if (!(weights[i] >= 0)) {
        throw new IllegalArgumentException(
            "Weight " + (i + 1) + " is " + weights[i] + "; weights must be zero or positive.");
      }
      total += weights[i];
    }
    if (total == 0 || Double.isInfinite(total)) {
      throw new IllegalArgumentException(
          "The weights sum to " + total + ", so nothing can be chosen.");
    }
    return total;
  }
}

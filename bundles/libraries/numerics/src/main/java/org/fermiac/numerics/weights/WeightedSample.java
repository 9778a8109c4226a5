package org.fermiac.numerics.weights;

import org.fermiac.numerics.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * Self-normalised estimates from weighted values of one variable. A value of weight zero is
 * ignored, even if it is NaN. The arrays are not copied, and an instance is for one thread.
 */
public final class WeightedSample {
  private final double[] values;
  private final double[] weights;
  private final double total;
  private final double mean;
  private int @Nullable [] order;

  /** Takes weights, not logarithms, which need not sum to one; at least one must be positive. */
  public WeightedSample(double[] values, double[] weights) {
    if (values.length != weights.length) {
      throw new IllegalArgumentException(
          "There are " + values.length + " values but " + weights.length + " weights.");
    }
    this.values = values;
    this.weights = weights;
    total = Weights.total(weights);
    double rough = meanOffset(0);
    mean = Double.isFinite(rough) ? rough + meanOffset(rough) : rough;
  }

  private double meanOffset(double origin) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        sum += weights[i] * (values[i] - origin);
      }
    }
    return sum / total;
  }

  /** Returns Σ w x, for weights scaled to sum to one. */
  public double mean() {
    return mean;
  }

  /**
   * Returns Σ w (x − mean)² / (1 − Σ w²), which for equal weights is the unbiased variance. It is
   * NaN where one value has all the weight.
   */
  public double variance() {
    return squares(false) / (1 - concentration());
  }

  /**
   * Returns the standard error of the mean if the draws are independent, by the delta method: the
   * root of Σ w² (x − mean)², with the same correction as {@link #variance}.
   */
  public double standardError() {
    return Math.sqrt(squares(true) / (1 - concentration()));
  }

  private double squares(boolean squareWeights) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        double share = weights[i] / total;
        double deviation = values[i] - mean;
        sum += (squareWeights ? share * share : share) * deviation * deviation;
      }
    }
    return sum;
  }

  /** Σ w², or NaN where it cannot be told from 1. */
  private double concentration() {
    double sum = 0;
    for (double weight : weights) {
      sum += (weight / total) * (weight / total);
    }
    return sum < 1 - 1e-12 ? sum : Double.NaN;
  }

  /**
   * Returns the least value at which the cumulative weight reaches p, or the midpoint of two values
   * where it equals p between them. A discrete variable's quantile is thus one of its values.
   */
  public double quantile(double p) {
    if (order == null) {
      order = Ordering.of(values);
    }
    double wanted = p * total;
    double rounding = 1e-12 * total;
    double cumulative = 0;
    double previous = Double.NaN;
    for (int index : order) {
      if (weights[index] > 0) {
        if (cumulative > 0 && cumulative >= wanted - rounding) {
          return cumulative > wanted + rounding ? previous : 0.5 * (previous + values[index]);
        }
        cumulative += weights[index];
        previous = values[index];
      }
    }
    return previous;
  }
}

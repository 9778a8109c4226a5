package org.fermiac.numerics.weights;

import java.util.Arrays;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Ordering;
import org.fermiac.numerics.Vectors;

/**
 * Pareto-smoothed importance weights (Vehtari, Simpson, Gelman, Yao and Gabry 2024), for
 * independent draws. The figures are those of the R package loo with {@code r_eff = 1}.
 */
public final class ParetoSmoothing {
  private static final int SHORTEST_TAIL = 5;

  /** Log weights that differ by less are taken to differ by rounding alone. */
  private static final double ROUNDING = 1e-9;

  private final double k;
  private final double[] logWeights;

  private ParetoSmoothing(double k, double[] logWeights) {
    this.k = k;
    this.logWeights = logWeights;
  }

  /**
   * Fits a generalised Pareto distribution to the largest weights and replaces them by its
   * quantiles.
   */
  public static ParetoSmoothing of(double[] logWeights) {
    double[] smoothed = logWeights.clone();
    int size = smoothed.length;
    int tailLength = (int) Math.ceil(Math.min(0.2 * size, 3 * Math.sqrt(size)));
    if (tailLength < SHORTEST_TAIL) {
      return new ParetoSmoothing(Double.NaN, smoothed);
    }
    int[] order = Ordering.of(logWeights);
    int first = size - tailLength;
    double largest = logWeights[order[size - 1]];
    if (!Double.isFinite(largest)) {
      return new ParetoSmoothing(Double.NaN, smoothed);
    }
    if (largest - logWeights[order[first]] < ROUNDING) {
      return new ParetoSmoothing(Double.NEGATIVE_INFINITY, smoothed);
    }
    double cutoff = Math.exp(logWeights[order[first - 1]] - largest);
    double[] excesses = new double[tailLength];
    Arrays.setAll(excesses, i -> Math.exp(logWeights[order[first + i]] - largest) - cutoff);
    double quartile = excesses[(int) (tailLength / 4.0 + 0.5) - 1];
    if (quartile < 1e-300) {
      // Either ties, from a discrete target, or weights so uneven that most underflow.
      boolean underflow = cutoff < 1e-300 && Double.isFinite(logWeights[order[first]]);
      return new ParetoSmoothing(underflow ? Double.POSITIVE_INFINITY : Double.NaN, smoothed);
    }
    double theta = fitTheta(excesses, quartile);
    double rawShape = shapeGiven(theta, excesses);
    double scale = -rawShape / theta;
    // The paper's weak prior: ten imagined observations at one half.
    double shape = (rawShape * tailLength + 5) / (tailLength + 10);
    for (int i = 0; i < tailLength && Double.isFinite(shape); i++) {
      double quantile = scale * Math.expm1(-shape * Math.log1p(-(i + 0.5) / tailLength)) / shape;
      smoothed[order[first + i]] = largest + Math.min(0, Math.log(cutoff + quantile));
    }
    return new ParetoSmoothing(shape, smoothed);
  }

  /** The posterior mean of θ = −k/σ on the grid of Zhang and Stephens (2009). */
  private static double fitTheta(double[] excesses, double quartile) {
    int n = excesses.length;
    double[] thetas = new double[30 + (int) Math.sqrt(n)];
    double[] profile = new double[thetas.length];
    for (int j = 0; j < thetas.length; j++) {
      thetas[j] = 1 / excesses[n - 1] + (1 - Math.sqrt(thetas.length / (j + 0.5))) / (3 * quartile);
      double shape = shapeGiven(thetas[j], excesses);
      profile[j] =
          shape == 0 ? Double.NEGATIVE_INFINITY : n * (Math.log(-thetas[j] / shape) - shape - 1);
    }
    LogSpace.normalise(profile, profile);
    return Vectors.dot(thetas, profile);
  }

  private static double shapeGiven(double theta, double[] excesses) {
    double sum = 0;
    for (double excess : excesses) {
      sum += Math.log1p(-theta * excess);
    }
    return sum / excesses.length;
  }

  /**
   * Returns the largest k at which estimates from so many draws are reliable: 0.7, or less for few.
   */
  public static double threshold(long draws) {
    return Math.min(0.7, 1 - 1 / Math.log10((double) draws));
  }

  /**
   * Returns the shape of the tail: the weights have about 1/k finite moments. It is −∞ if the
   * largest weights are all equal, and NaN if there are 20 or fewer, or too many ties to fit.
   */
  public double k() {
    return k;
  }

  /** Returns a copy of the smoothed log weights, in the order and on the scale of the raw ones. */
  public double[] logWeights() {
    return logWeights.clone();
  }

  /** Returns Kish's effective sample size of the smoothed weights. */
  public double ess() {
    return Weights.kishEss(logWeights);
  }
}

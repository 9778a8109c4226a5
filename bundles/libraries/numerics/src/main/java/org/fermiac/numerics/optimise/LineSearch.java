package org.fermiac.numerics.optimise;

import org.fermiac.numerics.Vectors;

/**
 * Finds a step uphill that meets the strong Wolfe conditions (Nocedal and Wright 2006, section
 * 3.5). A point where the value or gradient is not finite counts as a step too far.
 */
final class LineSearch {
  private static final double SUFFICIENT_RISE = 1e-4;
  private static final double CURVATURE = 0.9;
  private static final int MAX_TRIALS = 60;

  private final Objective objective;
  private final double[] trial;
  private final double[] trialGradient;

  /** The best point of the last search that succeeded. */
  final double[] position;

  final double[] gradient;
  double value;

  LineSearch(Objective objective, int dimension) {
    this.objective = objective;
    trial = new double[dimension];
    trialGradient = new double[dimension];
    position = new double[dimension];
    gradient = new double[dimension];
  }

  /** Searches from a point where the function rises at {@code slope}; false if none is higher. */
  boolean search(
      double[] from, double fromValue, double slope, double[] direction, double firstStep) {
    double best = 0;
    double bestSlope = slope;
    double bound = Double.POSITIVE_INFINITY;
    double boundValue = Double.NaN;
    double step = firstStep;
    value = fromValue;
    for (int i = 0; i < MAX_TRIALS; i++) {
      double trialValue = evaluate(from, direction, step);
      if (trialValue > value && trialValue >= fromValue + SUFFICIENT_RISE * step * slope) {
        double trialSlope = Vectors.dot(trialGradient, direction);
        if (trialSlope * (bound - best) < 0) {
          bound = best;
          boundValue = value;
        }
        best = step;
        bestSlope = trialSlope;
        value = trialValue;
        System.arraycopy(trial, 0, position, 0, trial.length);
        System.arraycopy(trialGradient, 0, gradient, 0, trial.length);
        if (Math.abs(trialSlope) <= CURVATURE * slope) {
          break;
        }
      } else {
        bound = step;
        boundValue = trialValue;
      }
      double width = bound - best;
      if (Math.abs(width * bestSlope) <= Math.ulp(value) || Math.abs(width) < 1e-3 * best) {
        break;
      }
      step =
          Double.isInfinite(bound)
              ? 4 * best
              : best + width * peak(bestSlope * width, boundValue - value);
    }
    return best > 0;
  }

  /** Where a parabola with this initial slope and total rise peaks, kept well inside (0, 1). */
  private static double peak(double slope, double rise) {
    double fraction = slope / (2 * (slope - rise));
    return Double.isNaN(fraction) ? 0.3 : Math.max(0.1, Math.min(0.9, fraction));
  }

  private double evaluate(double[] from, double[] direction, double step) {
    for (int i = 0; i < trial.length; i++) {
      trial[i] = from[i] + step * direction[i];
    }
    if (!Vectors.isFinite(trial)) {
      return Double.NaN;
    }
    double result = objective.valueAndGradient(trial, trialGradient);
    return Double.isFinite(result) && Vectors.isFinite(trialGradient) ? result : Double.NaN;
  }
}

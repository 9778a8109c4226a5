package org.fermiac.numerics.univariate;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fermiac.core.SamplingException;
import org.fermiac.numerics.weights.Probabilities;

/** Inverts a continuous distribution function numerically, to nearly full precision. */
public final class Inversion {
  private static final double RELATIVE_ACCURACY = 1e-14;

  /** Enough for bisection alone to cross the whole range of a double, twice over. */
  private static final int MOST_EVALUATIONS = 10_000;

  private Inversion() {}

  /**
   * Brackets the point where {@code cumulative} reaches u, and finds it by Brent's method.
   *
   * @param guess a point from which to search; the function is asked only between the bounds
   * @param step the length of the first stride
   * @throws SamplingException if the function never crosses u
   */
  public static double quantile(
      DoubleUnaryOperator cumulative,
      double u,
      double lower,
      double upper,
      double guess,
      double step) {
    double near = Math.max(lower, Math.min(upper, guess));
    boolean rising = cumulative.applyAsDouble(near) < u;
    double end =
        rising ? Math.min(upper, Double.MAX_VALUE / 4) : Math.max(lower, -Double.MAX_VALUE / 4);
    for (double stride = step; ; stride *= 4) {
      double far = rising ? Math.min(end, near + stride) : Math.max(end, near - stride);
      double value = cumulative.applyAsDouble(far);
      if (rising ? value >= u : value < u) {
        return Math.abs(far - near) <= Math.ulp(far)
            ? far
            : new BrentSolver(RELATIVE_ACCURACY, Double.MIN_NORMAL, 0)
                .solve(
                    MOST_EVALUATIONS,
                    x -> cumulative.applyAsDouble(x) - u,
                    Math.min(near, far),
                    Math.max(near, far));
      }
      if (far == end) {
        if (Math.abs(value - u) < 1e-9) {
          return end;
        }
        throw new SamplingException(
            "The distribution function never crosses "
                + Probabilities.text(u)
                + " within the range of a double: at "
                + Probabilities.text(far)
                + " it is "
                + Probabilities.text(value)
                + ".");
      }
      near = far;
    }
  }
}

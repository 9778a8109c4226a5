package org.fermiac.samplers.ars;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.fermiac.core.SamplingException;
import org.fermiac.numerics.univariate.Peak;
import org.fermiac.numerics.weights.Probabilities;

/**
 * Surveys a log density before sampling. The envelope alone would find a flaw only where it
 * proposes, and so never a heavy tail or a distant mode.
 */
final class Concavity {
  private static final double NEAREST = 0.02;
  private static final double FURTHEST = 1e6;
  private static final double RATIO = 1.15;

  /**
   * Further below the peak than this, a density computed without logarithms has lost its digits.
   */
  private static final double UNDERFLOW = 500;

  private Concavity() {}

  /** A point near which the log density is not concave, if one is found. */
  static OptionalDouble flaw(DoubleUnaryOperator logDensity, Peak peak) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double position = peak.position();
      double height = peak.logDensity();
      double slope = 0;
      for (double distance = NEAREST; distance < FURTHEST; distance *= RATIO) {
        double x = peak.position() + sign * distance * peak.width();
        double gap = Math.abs(x - position);
        double next = logDensity.applyAsDouble(x);
        double ceiling = height > peak.logDensity() - UNDERFLOW ? height + slope * gap : height;
        if (exceeds(next, ceiling)) {
          return OptionalDouble.of(position);
        }
        slope = gap > 0 ? (next - height) / gap : slope;
        position = x;
        height = next;
      }
    }
    return OptionalDouble.empty();
  }

  /** Whether one log height is above another by more than rounding. */
  static boolean exceeds(double height, double limit) {
    return height > limit && !(height - limit < 1e-6 + 1e-10 * Math.abs(height));
  }

  static String notConcaveNear(double x) {
    return "not log-concave near " + Probabilities.text(x);
  }

  static SamplingException failure(double x) {
    return new SamplingException(
        "The density is "
            + notConcaveNear(x)
            + ", so no envelope of straight lines covers it. Use inverse-transform or rejection.");
  }
}

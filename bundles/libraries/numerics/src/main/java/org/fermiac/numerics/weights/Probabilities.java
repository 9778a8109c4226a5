package org.fermiac.numerics.weights;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.Supplier;
import org.fermiac.core.InputException;

/** Checks and words probabilities that people type and read. */
public final class Probabilities {
  /** The most that rounding to three decimals can change one entry. */
  private static final double ROUNDING = 0.0005;

  /** However long the list, a sum that is further than this from one is taken for a mistake. */
  private static final double MOST_ROUNDING = 0.005;

  private Probabilities() {}

  /**
   * Returns the entries rescaled to sum to exactly one.
   *
   * @param subject starts the message, and is plural: "dice: the probabilities"
   * @throws InputException if an entry is negative or not finite, or the sum is further from one
   *     than rounding to three decimals can explain
   */
  public static double[] normalised(double[] typed, Supplier<String> subject) {
    double sum = 0;
    int positive = 0;
    for (double p : typed) {
      if (!(p >= 0 && Double.isFinite(p))) {
        throw new InputException(
            subject.get() + " include " + text(p) + ". Each must lie between 0 and 1.");
      }
      sum += p;
      positive += p > 0 ? 1 : 0;
    }
    if (Math.abs(sum - 1) > Math.min(positive * ROUNDING, MOST_ROUNDING) + 1e-12) {
      throw new InputException(
          subject.get()
              + " sum to "
              + text(sum)
              + ", not 1. Correct them or, if they are rounded, give three decimals or more.");
    }
    double total = sum;
    return Arrays.stream(typed).map(p -> p / total).toArray();
  }

  /** Returns a number as messages show it, to six significant digits. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-6 && size < 1e9
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** As {@link #text}, from a logarithm, so that the number may be beyond the range of a double. */
  public static String textOfLog(double logValue) {
    if (Math.abs(logValue) < 700 || !Double.isFinite(logValue)) {
      return text(Math.exp(logValue));
    }
    double digits = logValue / Math.log(10);
    double exponent = Math.floor(digits);
    return text(Math.pow(10, digits - exponent)) + "e" + (long) exponent;
  }
}

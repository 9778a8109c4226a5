package org.fermiac.diagnosis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as findings show them, whatever the default locale. */
public final class Words {
  private Words() {}

  /** Rounds to a whole number, with commas between thousands. */
  public static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** Gives a count with its noun: "1 chain", "4 chains". */
  public static String count(long value, String noun) {
    return count((double) value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Rounds to three significant digits. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** Rounds to so many significant digits, but keeps the whole part of a moderate number. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "minus infinity";
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e9)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    return size >= Math.pow(10, digits)
        ? count(value)
        : BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString();
  }

  /** Rounds to as many digits as its error makes meaningful. */
  public static String number(double value, double error) {
    double digits = 2 + Math.floor(Math.log10(Math.abs(value) / error));
    return number(value, Double.isFinite(digits) ? (int) Math.max(3, Math.min(15, digits)) : 3);
  }

  /** Shows a share as a percentage, to two significant digits. */
  public static String percent(double share) {
    return number(share < 1e-6 ? 0 : 100 * share, share > 0.99 && share < 1 ? 4 : 2) + "%";
  }
}

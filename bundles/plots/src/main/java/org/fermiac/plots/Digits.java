package org.fermiac.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers rounded for reading, the same in every locale. An undefined one is a dash. */
public final class Digits {
  private Digits() {}

  /** Four significant digits. */
  public static String of(double value) {
    return of(value, 4);
  }

  public static String of(double value, int significant) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(significant));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -4 || exponent >= Math.max(7, significant)) {
      return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Enough digits to show differences a tenth the size of the spread, and four at the least. */
  public static String resolving(double value, double spread) {
    double more = Math.log10(Math.abs(value) / spread);
    return of(
        value, Double.isFinite(more) ? (int) Math.min(15, Math.max(4, Math.floor(more) + 2)) : 4);
  }

  /** A whole number, with commas. */
  public static String count(double value) {
    return Math.abs(value) < 1e15
        ? String.format(Locale.ROOT, "%,d", Math.round(value))
        : of(value);
  }
}

package org.fermiac.cli;

import java.util.Locale;
import org.fermiac.diagnosis.Words;

/** Numbers as the terminal's tables show them. An undefined figure is a dash. */
final class Cells {
  private static final String UNDEFINED = "-";

  private Cells() {}

  static boolean isDefined(String cell) {
    return !cell.equals(UNDEFINED);
  }

  static String number(double value, int digits) {
    return Double.isNaN(value) ? UNDEFINED : Words.number(value, digits);
  }

  /** To as many digits as an error of this size leaves meaningful. */
  static String estimate(double value, double error) {
    if (Double.isNaN(value)) {
      return UNDEFINED;
    }
    return error > 0 && Double.isFinite(error)
        ? Words.number(value, error)
        : Words.number(value, 6);
  }

  static String count(double value) {
    return Double.isNaN(value) ? UNDEFINED : Words.count(value);
  }

  static String fixed(double value, int decimals) {
    return Double.isNaN(value)
        ? UNDEFINED
        : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}

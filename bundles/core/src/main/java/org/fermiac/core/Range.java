package org.fermiac.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The numbers that a setting allows. */
record Range(double low, boolean includesLow, double high, boolean includesHigh) {
  static final Range ALL =
      new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);

  Range from(double bound, boolean included) {
    return new Range(bound, included, high, includesHigh);
  }

  Range to(double bound, boolean included) {
    return new Range(low, includesLow, bound, included);
  }

  void check(Object value) {
    if (value instanceof Number number) {
      double x = number.doubleValue();
      if (!(includesLow ? x >= low : x > low) || !(includesHigh ? x <= high : x < high)) {
        throw new InputException(
            SettingText.format(x) + " is out of range. It must be " + this + ".");
      }
    } else if (value instanceof double[] numbers) {
      Arrays.stream(numbers).forEach(this::check);
    } else if (value instanceof double[][] rows) {
      Arrays.stream(rows).forEach(this::check);
    }
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    if (Double.isFinite(low)) {
      parts.add((includesLow ? "at least " : "above ") + SettingText.format(low));
    }
    if (Double.isFinite(high)) {
      parts.add((includesHigh ? "at most " : "below ") + SettingText.format(high));
    }
    return String.join(" and ", parts);
  }
}

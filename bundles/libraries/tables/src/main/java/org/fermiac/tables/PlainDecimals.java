package org.fermiac.tables;

import com.fasterxml.jackson.core.io.NumberInput;

/** Parses ordinary decimals straight from bytes, correctly rounded and without allocating. */
final class PlainDecimals {
  private static final int LONGEST = 64;
  private static final int LONG_DIGITS = 18;
  private static final double MARGIN = 0x1p-40;
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private final char[] chars = new char[LONGEST];
  private final byte mark;

  PlainDecimals(char decimalMark) {
    mark = (byte) decimalMark;
  }

  /** The value of the bytes, or NaN when they are anything but sign, digits and exponent. */
  double parse(byte[] bytes, int from, int to) {
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    boolean negative = bytes[from] == '-';
    int first = negative || bytes[from] == '+' ? from + 1 : from;
    long significand = 0;
    int markAt = -1;
    int i = first;
    for (; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9) {
        significand = 10 * significand + digit;
      } else if (bytes[i] == mark && markAt < 0) {
        markAt = i;
        while (i + Long.BYTES < to && EightBytes.areDigits(EightBytes.at(bytes, i + 1))) {
          significand = 100_000_000 * significand + EightBytes.value(EightBytes.at(bytes, i + 1));
          i += Long.BYTES;
        }
      } else {
        break;
      }
    }
    int digits = i - first - (markAt < 0 ? 0 : 1);
    double exponent = (markAt < 0 ? 0 : markAt + 1 - i) + (i < to ? exponent(bytes, i, to) : 0);
    if (digits == 0 || Double.isNaN(exponent)) {
      return Double.NaN;
    }
    boolean fits = digits <= LONG_DIGITS || digits - leadingZeros(bytes, first, i) <= LONG_DIGITS;
    double value = fits ? scaled(significand, exponent) : Double.NaN;
    if (Double.isNaN(value)) {
      return parseLongForm(bytes, from, to);
    }
    return negative ? -value : value;
  }

  /** The double nearest to significand × 10^exponent, or NaN where that is not quickly certain. */
  private static double scaled(long significand, double exponent) {
    if (Math.abs(exponent) >= POWERS_OF_TEN.length) {
      return Double.NaN;
    }
    double power = POWERS_OF_TEN[(int) Math.abs(exponent)];
    double high = (double) significand;
    if (significand <= 1L << 53) {
      // Both operands are exact, so the one operation rounds correctly (Clinger 1990).
      return exponent < 0 ? high / power : high * power;
    }
    // A division's remainder is exact, so the correction errs by far less than the margin. If both
    // ends of the margin round to one double, so does the true value between them.
    double quotient = high / power;
    double correction = (Math.fma(-quotient, power, high) + (significand - (long) high)) / power;
    double value = quotient + correction * (1 + MARGIN);
    return exponent <= 0 && value == quotient + correction * (1 - MARGIN) ? value : Double.NaN;
  }

  private int leadingZeros(byte[] bytes, int from, int to) {
    int zeros = 0;
    for (int i = from; i < to && (bytes[i] == '0' || bytes[i] == mark); i++) {
      zeros += bytes[i] == '0' ? 1 : 0;
    }
    return zeros;
  }

  private static double exponent(byte[] bytes, int from, int to) {
    if ((bytes[from] | 0x20) != 'e' || from + 1 == to) {
      return Double.NaN;
    }
    boolean negative = bytes[from + 1] == '-';
    int first = negative || bytes[from + 1] == '+' ? from + 2 : from + 1;
    double value = first == to ? Double.NaN : 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : Double.NaN;
    }
    return negative ? -value : value;
  }

  private double parseLongForm(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      chars[i - from] = bytes[i] == mark ? '.' : (char) bytes[i];
    }
    return NumberInput.parseDouble(chars, 0, to - from, true);
  }
}

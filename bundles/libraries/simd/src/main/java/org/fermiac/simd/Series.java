package org.fermiac.simd;

/**
 * The functions in plain Java, in steps short enough for HotSpot to vectorise most of them by
 * itself. {@link VectorFunctions} must match them operation for operation. Neither fuses a
 * multiplication with an addition, which is very slow where hardware cannot.
 */
final class Series {
  /** Within this, an exponential is a normal number. */
  static final double EXP_REACH = 708;

  /** A term this far below another is left out of their sum. */
  static final double WIDEST_GAP = 701;

  static final double NEGLIGIBLE = 1e-304;

  /** Adding this rounds to an integer, which then stands in the low bits. */
  static final double SHIFTER = 0x1.8p52;

  static final double LOG2_E = 0x1.71547652b82fep0;
  static final double LN_2 = 0x1.62e42fefa39efp-1;

  /** The leading bits of log 2, so that a product with an exponent is exact, and the rest. */
  static final double LN_2_HIGH = 0x1.62e42feep-1;

  static final double LN_2_LOW = 0x1.a39ef35793c76p-33;
  static final double ROOT_2_LESS_1 = 0.41421356237309503;
  static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
  static final long ONE_BITS = 0x3ff0000000000000L;
  static final long TWO_TO_52_BITS = 0x4330000000000000L;
  static final long FRACTION = 0x000fffffffffffffL;

  /** The most elements in one call. */
  static final int CHUNK = 256;

  private final double[] reduced = new double[CHUNK];
  private final double[] scales = new double[CHUNK];
  private final double[] evens = new double[CHUNK];
  private final double[] odds = new double[CHUNK];
  private final double[] ratios = new double[CHUNK];
  private final double[] inverses = new double[CHUNK];

  /** Taylor's series to the thirteenth power, after taking out a power of 2. */
  void exp(double[] memory, int from, int to, int n) {
    reduceForExp(memory, from, n);
    expEvens(reduced, evens, n);
    expOdds(reduced, odds, n);
    expTotals(reduced, evens, odds, scales, n);
    System.arraycopy(scales, 0, memory, to, n);
  }

  private void reduceForExp(double[] memory, int from, int n) {
    for (int i = 0; i < n; i++) {
      double x = memory[from + i];
      double shifted = x * LOG2_E + SHIFTER;
      double k = shifted - SHIFTER;
      if (Math.abs(x) <= EXP_REACH) {
        reduced[i] = (x - k * LN_2_HIGH) - k * LN_2_LOW;
        scales[i] = Double.longBitsToDouble((Double.doubleToRawLongBits(shifted) << 52) + ONE_BITS);
      } else {
        reduced[i] = 0;
        scales[i] = Math.exp(x);
      }
    }
  }

  private static void expEvens(double[] r, double[] into, int n) {
    for (int i = 0; i < n; i++) {
      double s = r[i] * r[i];
      into[i] =
          ((((s * (1.0 / 479001600) + 1.0 / 3628800) * s + 1.0 / 40320) * s + 1.0 / 720) * s
                      + 1.0 / 24)
                  * s
              + 0.5;
    }
  }

  private static void expOdds(double[] r, double[] into, int n) {
    for (int i = 0; i < n; i++) {
      double s = r[i] * r[i];
      into[i] =
          ((((s * (1.0 / 6227020800L) + 1.0 / 39916800) * s + 1.0 / 362880) * s + 1.0 / 5040) * s
                      + 1.0 / 120)
                  * s
              + 1.0 / 6;
    }
  }

  private static void expTotals(double[] r, double[] even, double[] odd, double[] scaled, int n) {
    for (int i = 0; i < n; i++) {
      scaled[i] *= (odd[i] * r[i] + even[i]) * (r[i] * r[i]) + r[i] + 1;
    }
  }

  /** Takes out a power of 2 that leaves a factor between √½ and √2. */
  void log(double[] memory, int from, int to, int n) {
    reduceForLog(memory, from, n);
    toTangents(reduced, n);
    twiceAtanh(n);
    finishLog(memory, from, to, n);
  }

  private void reduceForLog(double[] memory, int from, int n) {
    for (int i = 0; i < n; i++) {
      long bits = Double.doubleToRawLongBits(memory[from + i]) + (ONE_BITS - ROOT_HALF_BITS);
      scales[i] = Double.longBitsToDouble((bits >>> 52) | TWO_TO_52_BITS) - (0x1p52 + 1023);
      reduced[i] = Double.longBitsToDouble((bits & FRACTION) + ROOT_HALF_BITS);
    }
  }

  private static void toTangents(double[] m, int n) {
    for (int i = 0; i < n; i++) {
      m[i] = (m[i] - 1) / (m[i] + 1);
    }
  }

  private void finishLog(double[] memory, int from, int to, int n) {
    for (int i = 0; i < n; i++) {
      double x = memory[from + i];
      memory[to + i] =
          x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE
              ? reduced[i] + scales[i] * LN_2_LOW + scales[i] * LN_2_HIGH
              : Math.log(x);
    }
  }

  /** Replaces each reduced t, which is at most 0.172, by log((1 + t) / (1 - t)). */
  private void twiceAtanh(int n) {
    atanhEvens(reduced, evens, n);
    atanhTotals(reduced, evens, n);
  }

  private static void atanhEvens(double[] t, double[] into, int n) {
    for (int i = 0; i < n; i++) {
      double z = t[i] * t[i];
      double s = z * z;
      into[i] = (((s * (2.0 / 19) + 2.0 / 15) * s + 2.0 / 11) * s + 2.0 / 7) * s + 2.0 / 3;
    }
  }

  private static void atanhTotals(double[] t, double[] even, int n) {
    for (int i = 0; i < n; i++) {
      double z = t[i] * t[i];
      double s = z * z;
      t[i] *= ((((s * (2.0 / 17) + 2.0 / 13) * s + 2.0 / 9) * s + 2.0 / 5) * z + even[i]) * z + 2;
    }
  }

  /** By how much log(1 + x) is too large because 1 + x was rounded. */
  static double roundingOfOnePlus(double x) {
    double sum = x + 1;
    double error = (sum - 1 - x) / sum;
    return Math.abs(error) < 1 ? error : 0;
  }

  /**
   * The smaller of two logarithms less the larger, where equal infinities are no distance apart.
   */
  static double gap(double a, double b) {
    double distance = Math.abs(a - b);
    return distance <= WIDEST_GAP
        ? -distance
        : a == b ? 0 : distance > WIDEST_GAP ? -WIDEST_GAP : distance;
  }

  /** Finishes sums whose places hold the exponentials of their gaps, with one division each. */
  void sumsAndShares(double[] memory, int a, int b, int sums, int shares, int n) {
    splitRatios(memory, sums, n);
    invert(ratios, scales, inverses, n);
    ratioTangents(ratios, scales, inverses, reduced, n);
    twiceAtanh(n);
    finishSums(memory, a, b, sums, shares, n);
  }

  private void splitRatios(double[] memory, int from, int n) {
    for (int i = 0; i < n; i++) {
      double ratio = memory[from + i] < NEGLIGIBLE ? 0 : memory[from + i];
      ratios[i] = ratio;
      // Which side a number is on is hard to predict, so such choices are made from sign bits.
      scales[i] =
          Double.longBitsToDouble(
              (Double.doubleToRawLongBits(ROOT_2_LESS_1 - ratio) >> 63) & ONE_BITS);
    }
  }

  private static void invert(double[] ratio, double[] halved, double[] into, int n) {
    for (int i = 0; i < n; i++) {
      into[i] = 1 / ((ratio[i] + (halved[i] + 2)) * (ratio[i] + 1));
    }
  }

  private static void ratioTangents(
      double[] ratio, double[] halved, double[] inverse, double[] into, int n) {
    for (int i = 0; i < n; i++) {
      into[i] = (ratio[i] - halved[i]) * (ratio[i] + 1) * inverse[i];
    }
  }

  private void finishSums(double[] memory, int a, int b, int sums, int shares, int n) {
    for (int i = 0; i < n; i++) {
      long behind = Double.doubleToRawLongBits(memory[a + i] - memory[b + i]) >> 63;
      double larger = memory[a + i + ((b - a) & (int) behind)];
      double part =
          Double.longBitsToDouble(
              (Double.doubleToRawLongBits(ratios[i]) & behind) | (ONE_BITS & ~behind));
      memory[sums + i] = reduced[i] + scales[i] * LN_2 + larger;
      memory[shares + i] = part * (ratios[i] + (scales[i] + 2)) * inverses[i];
    }
  }
}

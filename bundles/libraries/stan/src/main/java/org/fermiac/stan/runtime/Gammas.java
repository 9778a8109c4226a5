package org.fermiac.stan.runtime;

import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * The gamma function and its relatives. Those in the inner loops of count models are written here,
 * because Commons Math's digamma is accurate to only 1e-8, and recurses up to 49 times.
 */
public final class Gammas {
  private static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
  private static final double LARGE = 10;
  private static final int MOST_TERMS = 1_000_000;

  private Gammas() {}

  /** The logarithm of the absolute value, by Stirling's series after shifting the argument up. */
  public static double logGamma(double x) {
    if (x <= 0) {
      return x == Math.rint(x)
          ? Double.POSITIVE_INFINITY
          : Math.log(Math.PI / Math.abs(Math.sin(Math.PI * x))) - logGamma(1 - x);
    } else if (x == 1 || x == 2) {
      return 0;
    } else if (x == Double.POSITIVE_INFINITY) {
      return x;
    }
    double z = x;
    double product = 1;
    while (z < LARGE) {
      product *= z;
      z += 1;
    }
    double shifted = (z - 0.5) * Math.log(z) - z + HALF_LOG_TWO_PI + stirlingRemainder(z);
    return x < LARGE ? shifted - Math.log(product) : shifted;
  }

  private static double stirlingRemainder(double z) {
    double r = 1 / z;
    double s = r * r;
    return r
        * (1.0 / 12
            - s
                * (1.0 / 360
                    - s
                        * (1.0 / 1260
                            - s
                                * (1.0 / 1680
                                    - s * (1.0 / 1188 - s * (691.0 / 360360 - s / 156))))));
  }

  public static double gamma(double x) {
    return x > 140 ? Math.exp(logGamma(x)) : Gamma.gamma(x);
  }

  /** Where an argument is large, the leading terms of Stirling's series are cancelled by hand. */
  public static double logBeta(double a, double b) {
    double small = Math.min(a, b);
    double large = Math.max(a, b);
    double sum = a + b;
    if (!(small >= 0)) {
      return Double.NaN;
    } else if (small == 1 || large == 1) {
      return -Math.log(a * b);
    } else if (large < LARGE) {
      return logGamma(a) + logGamma(b) - logGamma(sum);
    }
    double common =
        stirlingRemainder(large)
            - stirlingRemainder(sum)
            + (large - 0.5) * Scalars.log1p(-small / sum);
    return small < LARGE
        ? common + logGamma(small) + small * (1 - Math.log(sum))
        : common
            + stirlingRemainder(small)
            + HALF_LOG_TWO_PI
            + small * Math.log(small / sum)
            - 0.5 * Math.log(small);
  }

  public static double digamma(double x) {
    if (x <= 0) {
      return x == Math.rint(x) ? Double.NaN : digamma(1 - x) - Math.PI / Math.tan(Math.PI * x);
    }
    // The reciprocals of the shift are summed as one fraction, to save divisions.
    double z = x;
    double numerator = 0;
    double denominator = 1;
    while (z < LARGE) {
      numerator = numerator * z + denominator;
      denominator *= z;
      z += 1;
    }
    double r = 1 / z;
    double s = r * r;
    double series =
        s
            * (1.0 / 12
                - s
                    * (1.0 / 120
                        - s
                            * (1.0 / 252
                                - s
                                    * (1.0 / 240
                                        - s * (1.0 / 132 - s * (691.0 / 32760 - s / 12))))));
    return Math.log(z) - 0.5 * r - series - numerator / denominator;
  }

  public static double trigamma(double x) {
    if (x <= 0) {
      double cosecant = Math.PI / Math.sin(Math.PI * x);
      return x == Math.rint(x) ? Double.POSITIVE_INFINITY : cosecant * cosecant - trigamma(1 - x);
    }
    double z = x;
    double sum = 0;
    while (z < 2 * LARGE) {
      sum += 1 / (z * z);
      z += 1;
    }
    double s = 1 / (z * z);
    return sum
        + 0.5 * s
        + (1 + s * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s * (1.0 / 30 - s * 5 / 66))))) / z;
  }

  /** The regularised lower incomplete gamma function. */
  public static double lowerGamma(double a, double x) {
    try {
      return x == Double.POSITIVE_INFINITY ? 1 : Gamma.regularizedGammaP(a, x, 1e-15, MOST_TERMS);
    } catch (MathIllegalStateException e) {
      return Double.NaN;
    }
  }

  public static double upperGamma(double a, double x) {
    try {
      return x == Double.POSITIVE_INFINITY ? 0 : Gamma.regularizedGammaQ(a, x, 1e-15, MOST_TERMS);
    } catch (MathIllegalStateException e) {
      return Double.NaN;
    }
  }

  public static double incompleteBeta(double a, double b, double x) {
    try {
      return x == 0 || x == 1 ? x : Beta.regularizedBeta(x, a, b, 1e-15, MOST_TERMS);
    } catch (MathIllegalStateException e) {
      return Double.NaN;
    }
  }

  public static double inverseIncompleteBeta(double a, double b, double p) {
    if (!(a > 0 && b > 0 && p > 0 && p < 1)) {
      return p == 0 || p == 1 ? p : Double.NaN;
    }
    // Bisection on the bits, whose order is that of the numbers, finds tiny roots as fast.
    long low = 0;
    long high = Double.doubleToLongBits(1);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (incompleteBeta(a, b, Double.longBitsToDouble(middle)) < p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}

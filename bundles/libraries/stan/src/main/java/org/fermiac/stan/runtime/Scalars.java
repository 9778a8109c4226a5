package org.fermiac.stan.runtime;

/** Elementary functions, with C's conventions where Java's differ. */
public final class Scalars {
  private static final double LOG_2 = Math.log(2);

  private Scalars() {}

  public static int quotient(int a, int b) {
    return b == 0 ? 0 : a / b;
  }

  public static int remainder(int a, int b) {
    return b == 0 ? 0 : a % b;
  }

  public static double identity(double x) {
    return x;
  }

  /** The special cases are those that the JIT may otherwise treat unlike the interpreter. */
  public static double pow(double x, double y) {
    return y == 2 ? x * x : y == 0.5 && x > 0 ? Math.sqrt(x) : x == 1 ? 1 : Math.pow(x, y);
  }

  /** Halves go away from zero. */
  public static double round(double x) {
    double whole = trunc(x);
    return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
  }

  public static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  public static double fmod(double x, double y) {
    return x % y;
  }

  public static double fmin(double x, double y) {
    return x < y || Double.isNaN(y) ? x : y;
  }

  public static double fmax(double x, double y) {
    return x > y || Double.isNaN(y) ? x : y;
  }

  /** Java 17's own is a native call. The second term undoes the rounding of 1 + x. */
  public static double log1p(double x) {
    double u = 1 + x;
    return u > 0 && u < 0x1p53 ? Math.log(u) - ((u - 1) - x) / u : Math.log(u);
  }

  /** Kahan's correction, for the same reason. */
  public static double expm1(double x) {
    double u = Math.exp(x);
    return Math.abs(x) > 0.5 ? u - 1 : u == 1 ? x : (u - 1) * x / Math.log(u);
  }

  public static double tanh(double x) {
    double t = expm1(-2 * Math.abs(x));
    return Math.copySign(-t / (t + 2), x);
  }

  public static double asinh(double x) {
    double a = Math.abs(x);
    return Math.copySign(
        a > 1e150 ? Math.log(a) + LOG_2 : log1p(a + a * a / (1 + Math.sqrt(1 + a * a))), x);
  }

  public static double acosh(double x) {
    return x < 1
        ? Double.NaN
        : x > 1e150 ? Math.log(x) + LOG_2 : log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  public static double atanh(double x) {
    return 0.5 * (log1p(x) - log1p(-x));
  }

  public static double invLogit(double x) {
    return x < -40 ? Math.exp(x) : 1 / (1 + Math.exp(-x));
  }

  public static double log1pExp(double x) {
    return Math.max(x, 0) + log1p(Math.exp(-Math.abs(x)));
  }

  public static double log1mExp(double x) {
    return x > -LOG_2 ? Math.log(-expm1(x)) : log1p(-Math.exp(x));
  }

  /** x log y, which is zero where both are. */
  public static double multiplyLog(double x, double y) {
    return x == 0 && y == 0 ? 0 : x * Math.log(y);
  }

  public static double logSumExp(double a, double b) {
    return Math.max(a, b) + (a == b ? LOG_2 : log1p(Math.exp(-Math.abs(a - b))));
  }

  /** The first term's share of a sum of exponentials. */
  public static double firstShare(double a, double b) {
    return a == b ? 0.5 : invLogit(a - b);
  }

  /** A number as messages and print statements show it. */
  public static String format(double x) {
    if (Double.isInfinite(x)) {
      return x > 0 ? "inf" : "-inf";
    }
    return x == Math.rint(x) && Math.abs(x) < 1e15 ? Long.toString((long) x) : Double.toString(x);
  }
}

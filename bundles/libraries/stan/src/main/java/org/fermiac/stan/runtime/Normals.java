package org.fermiac.stan.runtime;

import org.fermiac.numerics.Normal;

/** Relatives of the normal distribution function. */
public final class Normals {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Normals() {}

  public static double erfc(double x) {
    return 2 * cdf(-x * ROOT_TWO);
  }

  /** Near zero, where the complement would cancel, by the power series. */
  public static double erf(double x) {
    if (!(Math.abs(x) < 0.1)) {
      return 1 - erfc(x);
    }
    double sum = 0;
    double term = x;
    for (int k = 1; k < 9; k++) {
      sum += term;
      term *= 2 * x * x / (2 * k + 1);
    }
    return 2 * sum * Math.exp(-x * x) / Math.sqrt(Math.PI);
  }

  public static double cdf(double x) {
    return Normal.cdf(x);
  }

  public static double logCdf(double x) {
    return x < -1 ? Normal.logCdf(x) : Scalars.log1p(-cdf(-x));
  }

  /** The density over the distribution function. */
  public static double inverseMills(double x) {
    return x < -1e3 ? -x - 1 / x : Math.exp(Normal.logDensity(x) - logCdf(x));
  }

  public static double quantile(double p) {
    return Normal.quantile(p);
  }

  /** Newton's method, which converges from the left because the function is concave. */
  public static double quantileOfLog(double logP) {
    if (logP > -0.69) {
      return -quantileOfLog(Scalars.log1mExp(logP));
    }
    double x = -Math.sqrt(-2 * logP);
    double step = Double.isFinite(x) ? 1 : 0;
    while (step > 1e-9 * Math.max(1, -x)) {
      step = (logP - logCdf(x)) / inverseMills(x);
      x += step;
    }
    return x;
  }

  /** Owen's T, by Romberg's method on its defining integral, after reducing |a| to at most 1. */
  public static double owensT(double h, double a) {
    double x = Math.abs(h);
    if (a < 0) {
      return -owensT(h, -a);
    } else if (a > 1) {
      double far = x == 0 ? 0 : a * x;
      return 0.5 * (cdf(-x) + cdf(-far)) - cdf(-x) * cdf(-far) - owensT(far, 1 / a);
    } else if (a == 0 || x > 40) {
      return 0;
    }
    double end = Math.min(a, 9 / x);
    double coarse = owensTrapezoid(x, end, 32);
    double medium = owensTrapezoid(x, end, 64);
    double fine = owensTrapezoid(x, end, 128);
    return Math.exp(-0.5 * x * x) * (64 * fine - 20 * medium + coarse) / (90 * Math.PI);
  }

  private static double owensTrapezoid(double h, double end, int panels) {
    double sum = 0;
    for (int k = 0; k <= panels; k++) {
      double t = end * k / panels;
      sum += (k == 0 || k == panels ? 0.5 : 1) * Math.exp(-0.5 * h * h * t * t) / (1 + t * t);
    }
    return sum * end / panels;
  }
}

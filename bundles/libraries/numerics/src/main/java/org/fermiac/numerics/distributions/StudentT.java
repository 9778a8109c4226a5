package org.fermiac.numerics.distributions;

import org.apache.commons.math3.special.Beta;
import org.fermiac.numerics.Normal;

/** Student's t distribution in one dimension, with relative precision in the tails. */
public final class StudentT {
  private static final int MAX_ITERATIONS = 100;

  private StudentT() {}

  /** Returns the probability of a value below t. */
  public static double cdf(double t, double degreesOfFreedom) {
    double square = t * t;
    double tail =
        square < 1
            ? 0.5
                - 0.5
                    * Beta.regularizedBeta(
                        square / (degreesOfFreedom + square), 0.5, degreesOfFreedom / 2)
            : 0.5
                * Beta.regularizedBeta(
                    degreesOfFreedom / (degreesOfFreedom + square), degreesOfFreedom / 2, 0.5);
    return t < 0 ? tail : 1 - tail;
  }

  /** Returns the inverse of {@link #cdf}: infinite at 0 and 1, and NaN outside them. */
  public static double quantile(double p, double degreesOfFreedom) {
    double z = Normal.quantile(p);
    if (z == 0 || !Double.isFinite(z)) {
      return z;
    }
    double logTail = Math.log(Math.min(p, 1 - p));
    double logConstant =
        -Beta.logBeta(degreesOfFreedom / 2, 0.5) - 0.5 * Math.log(degreesOfFreedom);
    double t = Math.abs(z) * (1 + (z * z + 1) / (4 * degreesOfFreedom));
    // The log of the tail is concave in log t, so Newton's method converges from anywhere.
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double logTailHere = Math.log(cdf(-t, degreesOfFreedom));
      double logDensity =
          logConstant - 0.5 * (degreesOfFreedom + 1) * Math.log1p(t * t / degreesOfFreedom);
      double step = (logTailHere - logTail) * Math.exp(logTailHere - logDensity) / t;
      if (!Double.isFinite(step)) {
        break;
      }
      t *= Math.exp(step);
      if (Math.abs(step) < 1e-8 || Math.abs(step) * t < 1e-14) {
        break;
      }
    }
    return Math.copySign(t, z);
  }
}

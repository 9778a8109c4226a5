package org.fermiac.markov;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.fit.Fit;
import org.fermiac.numerics.linear.Cholesky;

/**
 * A random ellipse through a point, along which a Gaussian or Student-t reference distribution is
 * invariant. A Student-t is a mixture of Gaussians over their scale, which is drawn first
 * (Nishihara, Murray and Adams 2014).
 */
public final class Ellipse {
  private static final double FITTED_FREEDOM = 5;

  private final double[] centre;
  private final Cholesky scale;
  private final double freedom;
  private final double[] major;
  private final double[] minor;
  private double majorSquared;
  private double minorSquared;
  private double cross;

  /**
   * Takes the reference distribution.
   *
   * @param degreesOfFreedom infinite for a Gaussian
   */
  public Ellipse(double[] centre, Cholesky scale, double degreesOfFreedom) {
    this.centre = centre.clone();
    this.scale = scale;
    freedom = degreesOfFreedom;
    major = new double[centre.length];
    minor = new double[centre.length];
  }

  /** Uses a Student-t fitted to the target, at the cost of some evaluations. */
  public static Ellipse fitted(Context context) {
    // In many dimensions a fixed number of degrees of freedom is a poor match for a Gaussian.
    double freedom = Math.max(FITTED_FREEDOM, context.space().dimension());
    Elliptical fit = Fit.of(context, freedom).enclosing(freedom);
    return new Ellipse(fit.centre(), fit.scale(), freedom);
  }

  /** Draws an ellipse that is at this point when its angle is 0. */
  public void drawThrough(double[] point, UniformRandomProvider random) {
    offset(point);
    scale.solveLower(major);
    majorSquared = Vectors.dot(major, major);
    Variates.normal(random, minor);
    if (Double.isFinite(freedom)) {
      Vectors.scale(
          Math.sqrt((freedom + majorSquared) / Variates.chiSquared(random, freedom + point.length)),
          minor);
    }
    minorSquared = Vectors.dot(minor, minor);
    cross = Vectors.dot(major, minor);
    scale.multiplyLower(minor);
    offset(point);
  }

  private void offset(double[] point) {
    for (int i = 0; i < major.length; i++) {
      major[i] = point[i] - centre[i];
    }
  }

  /**
   * Overwrites an array with the point at an angle.
   *
   * @return the log of the reference density at angle 0 over that there, which is the Hastings
   *     correction
   */
  public double at(double angle, double[] into) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; i < into.length; i++) {
      into[i] = centre[i] + cos * major[i] + sin * minor[i];
    }
    double rise = sin * (sin * (minorSquared - majorSquared) + 2 * cos * cross);
    return Double.isFinite(freedom)
        ? 0.5 * (freedom + into.length) * Math.log1p(rise / (freedom + majorSquared))
        : 0.5 * rise;
  }
}

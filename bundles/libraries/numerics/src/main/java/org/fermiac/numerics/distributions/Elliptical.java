package org.fermiac.numerics.distributions;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/**
 * A normalised distribution whose density depends only on the Mahalanobis distance from its centre.
 * It is immutable, so chains may share one, and allocates nothing: callers pass the memory.
 */
public abstract class Elliptical {
  private final double[] centre;
  private final Cholesky scale;
  private final double logVolume;

  Elliptical(double[] centre, Cholesky scale) {
    if (centre.length != scale.dimension()) {
      throw new IllegalArgumentException(
          "The centre has "
              + centre.length
              + " coordinates but the scale matrix has "
              + scale.dimension()
              + " rows.");
    }
    this.centre = centre.clone();
    this.scale = scale;
    logVolume = 0.5 * scale.logDeterminant();
  }

  /** Returns the number of coordinates. */
  public final int dimension() {
    return centre.length;
  }

  /** Returns a copy of the centre. */
  public final double[] centre() {
    return centre.clone();
  }

  /** Returns the factor of the scale matrix, which for a Gaussian is the covariance. */
  public final Cholesky scale() {
    return scale;
  }

  /** Draws a point, and returns its log density, which comes almost free. */
  public final double draw(UniformRandomProvider random, double[] into) {
    drawStandard(random, into);
    double logDensity = standardLogDensity(Vectors.dot(into, into)) - logVolume;
    colour(into);
    return logDensity;
  }

  /** Maps a point of the open unit cube so that uniform points become draws. It may be in place. */
  public final void fromUnitCube(double[] unit, double[] into) {
    standardFromUnitCube(unit, into);
    colour(into);
  }

  /** Returns the log density at x, overwriting {@code scratch}, which has the same length. */
  public final double logDensity(double[] x, double[] scratch) {
    whiten(x, scratch);
    return standardLogDensity(Vectors.dot(scratch, scratch)) - logVolume;
  }

  /** Returns the log density at x, and writes its gradient. */
  public final double logDensityAndGradient(double[] x, double[] gradient) {
    whiten(x, gradient);
    double squaredRadius = Vectors.dot(gradient, gradient);
    scale.solveUpper(gradient);
    Vectors.scale(2 * slope(squaredRadius), gradient);
    return standardLogDensity(squaredRadius) - logVolume;
  }

  /** Writes L⁻¹(x − centre). It may be in place. */
  public final void whiten(double[] x, double[] into) {
    for (int i = 0; i < centre.length; i++) {
      into[i] = x[i] - centre[i];
    }
    scale.solveLower(into);
  }

  /** Replaces z by centre + L z, which undoes {@link #whiten}. */
  public final void colour(double[] z) {
    scale.multiplyLower(z);
    Vectors.addScaled(1, centre, z);
  }

  abstract void drawStandard(UniformRandomProvider random, double[] into);

  abstract void standardFromUnitCube(double[] unit, double[] into);

  abstract double standardLogDensity(double squaredRadius);

  /** The derivative of {@link #standardLogDensity}. */
  abstract double slope(double squaredRadius);
}

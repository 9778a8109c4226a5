package org.fermiac.numerics.distributions;

import org.fermiac.core.Moments;
import org.fermiac.numerics.Vectors;

/** The moments of a mixture of Gaussians and point masses, such as the nodes of a quadrature. */
public final class MixtureMoments {
  private final double[] sums = new double[5];
  private double origin;
  private double heaviest;

  /** Starts with no components. */
  public MixtureMoments() {}

  /** Adds a component. Weights are not logarithms, and need not sum to one. */
  public void add(double weight, double mean, double variance) {
    if (weight > heaviest) {
      // Sums are kept about the heaviest component, so that a distant mean costs no precision.
      moveOrigin(sums, mean - origin);
      origin = mean;
      heaviest = weight;
    }
    if (weight > 0) {
      double m = mean - origin;
      sums[0] += weight;
      sums[1] += weight * m;
      sums[2] += weight * (m * m + variance);
      sums[3] += weight * m * (m * m + 3 * variance);
      sums[4] += weight * (m * m * (m * m + 6 * variance) + 3 * variance * variance);
    }
  }

  public double totalWeight() {
    return sums[0];
  }

  public Moments moments() {
    double[] central = sums.clone();
    Vectors.scale(1 / sums[0], central);
    double offset = central[1];
    moveOrigin(central, offset);
    return Moments.central(origin + offset, central[2], central[3], central[4]);
  }

  /** The binomial theorem, applied one row of Pascal's triangle at a time. */
  private static void moveOrigin(double[] powers, double by) {
    for (int row = 1; row < powers.length; row++) {
      for (int k = powers.length - 1; k >= row; k--) {
        powers[k] -= by * powers[k - 1];
      }
    }
  }
}

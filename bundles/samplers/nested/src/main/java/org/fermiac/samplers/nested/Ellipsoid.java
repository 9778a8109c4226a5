package org.fermiac.samplers.nested;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.fermiac.numerics.RunningCovariance;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.linear.Cholesky;

/** The image of the unit ball under a shift and a triangular stretch. */
final class Ellipsoid {
  private final Elliptical map;
  final double logVolume;

  /** The number of points that it was fitted to. */
  final int members;

  Ellipsoid(double[] centre, Cholesky axes, int members) {
    this.members = members;
    map = new MultivariateGaussian(centre, axes);
    int d = centre.length;
    logVolume = 0.5 * (axes.logDeterminant() + d * Math.log(Math.PI)) - Gamma.logGamma(0.5 * d + 1);
  }

  /**
   * The ellipsoid of the points' covariance, large enough that each would lie inside had it been
   * left out of the fit. A new point from the same region is then unlikely to fall outside.
   *
   * @return empty if the points are too few, or lie in a plane
   */
  static Optional<Ellipsoid> around(double[][] points, double enlargement) {
    int n = points.length;
    int d = points[0].length;
    if (n < d + 3) {
      return Optional.empty();
    }
    RunningCovariance moments = new RunningCovariance(d);
    Arrays.stream(points).forEach(moments::add);
    Optional<Cholesky> factor = Cholesky.of(moments.covariance());
    if (factor.isEmpty()) {
      return Optional.empty();
    }
    Ellipsoid fit = new Ellipsoid(moments.mean(), factor.get(), n);
    double farthest = Arrays.stream(points).mapToDouble(fit::squaredRadius).max().orElseThrow();
    // The Sherman–Morrison formula gives the distance from a fit to the other points.
    double leverage = Math.min(1 - 1e-9, n * farthest / ((n - 1.0) * (n - 1.0)));
    double leftOut = n * (n - 2.0) / (n - 1) * leverage / (1 - leverage);
    // One point in n would still be missed, so a small cluster gets a wider margin.
    double margin = enlargement * (1 + 5.0 * (d + 1) / n);
    double radius = Math.sqrt(leftOut) * Math.pow(margin, 1.0 / d);
    double[][] rows = factor.get().toFactor();
    Arrays.stream(rows).forEach(row -> Vectors.scale(radius, row));
    return Optional.of(new Ellipsoid(moments.mean(), Cholesky.ofFactor(rows), n));
  }

  double[] centre() {
    return map.centre();
  }

  Cholesky axes() {
    return map.scale();
  }

  double[] toBall(double[] point) {
    double[] z = new double[point.length];
    map.whiten(point, z);
    return z;
  }

  /** Overwrites its argument, and returns it. */
  double[] fromBall(double[] z) {
    map.colour(z);
    return z;
  }

  double squaredRadius(double[] point) {
    double[] z = toBall(point);
    return Vectors.dot(z, z);
  }
}

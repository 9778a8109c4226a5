package org.fermiac.targets.curved;

import org.fermiac.core.Moments;

/** x₂ is Normal(curvature × (x₁² − sd²), 1), and any further coordinate is standard normal. */
final class Banana extends BentGaussian {
  private final double curvature;

  Banana(int dimension, double sd, double curvature) {
    super(dimension, sd);
    this.curvature = curvature;
  }

  @Override
  public double logDensity(double[] point) {
    double offRidge = point[1] - conditionalMean(1, point[0]);
    double squares = offRidge * offRidge;
    for (int i = 2; i < dimension; i++) {
      squares += point[i] * point[i];
    }
    return logBase(point[0]) - squares / 2;
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    for (int i = 1; i < dimension; i++) {
      gradient[i] = conditionalMean(i, point[0]) - point[i];
    }
    gradient[0] = -point[0] * (1 / (sd * sd) + 2 * curvature * gradient[1]);
    return logDensity(point);
  }

  @Override
  double conditionalMean(int coordinate, double first) {
    return coordinate == 1 ? curvature * (first * first - sd * sd) : 0;
  }

  @Override
  double conditionalSd(double first) {
    return 1;
  }

  @Override
  Moments laterMoments(int coordinate) {
    // x₂ = c (χ² − 1) + noise, and χ² with one degree of freedom has central moments 2, 8 and 60.
    double c = coordinate == 1 ? curvature * sd * sd : 0;
    return Moments.central(0, 2 * c * c + 1, 8 * c * c * c, 60 * Math.pow(c, 4) + 12 * c * c + 3);
  }
}

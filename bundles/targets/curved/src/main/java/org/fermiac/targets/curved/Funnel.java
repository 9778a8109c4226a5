package org.fermiac.targets.curved;

import org.fermiac.core.Moments;

/** x₁ is the log variance of each of the other coordinates. */
final class Funnel extends BentGaussian {
  Funnel(int dimension, double sd) {
    super(dimension, sd);
  }

  @Override
  public double logDensity(double[] point) {
    return logDensity(point[0], Math.exp(-point[0]) * squares(point));
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    double precision = Math.exp(-point[0]);
    double scaledSquares = precision * squares(point);
    gradient[0] = (scaledSquares - (dimension - 1)) / 2 - point[0] / (sd * sd);
    for (int i = 1; i < dimension; i++) {
      gradient[i] = -precision * point[i];
    }
    return logDensity(point[0], scaledSquares);
  }

  private double logDensity(double logVariance, double scaledSquares) {
    return logBase(logVariance) - ((dimension - 1) * logVariance + scaledSquares) / 2;
  }

  @Override
  double conditionalMean(int coordinate, double first) {
    return 0;
  }

  @Override
  double conditionalSd(double first) {
    return Math.exp(first / 2);
  }

  @Override
  Moments laterMoments(int coordinate) {
    // The variance is log-normal, so its k-th moment is exp(k² sd² / 2).
    return Moments.central(0, Math.exp(sd * sd / 2), 0, 3 * Math.exp(2 * sd * sd));
  }

  private double squares(double[] point) {
    double sum = 0;
    for (int i = 1; i < dimension; i++) {
      sum += point[i] * point[i];
    }
    return sum;
  }
}

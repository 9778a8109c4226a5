package org.fermiac.targets.landscapes;

import org.apache.commons.math3.special.Gamma;
import org.fermiac.core.Moments;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.MixtureMoments;

/**
 * A sphere blurred in its radius: the density is that of Normal(radius, width) at each distance.
 */
final class Shell {
  private static final int NODES = 2000;

  private final double radius;
  private final double width;
  private final int dimension;
  private final double logIntegral;
  private final Moments distance;

  Shell(int dimension, double radius, double width) {
    this.dimension = dimension;
    this.radius = radius;
    this.width = width;
    double peak = 0.5 * (radius + Math.sqrt(radius * radius + 4 * width * width * (dimension - 1)));
    double from = Math.max(0, peak - 10 * width);
    double step = (peak + 10 * width - from) / NODES;
    MixtureMoments sums = new MixtureMoments();
    for (int k = 0; k < NODES; k++) {
      double r = from + (k + 0.5) * step;
      sums.add(step * Math.exp(logRadial(r) - logRadial(peak)), r, 0);
    }
    double logSphere =
        Math.log(2) + 0.5 * dimension * Math.log(Math.PI) - Gamma.logGamma(0.5 * dimension);
    logIntegral = logSphere + logRadial(peak) + Math.log(sums.totalWeight());
    distance = sums.moments();
  }

  private double logRadial(double r) {
    return (dimension - 1) * Math.log(r) + logProfile(r);
  }

  private double logProfile(double r) {
    return Normal.logDensity((r - radius) / width) - Math.log(width);
  }

  /** The log density of a shell centred at {@code shift} on the first axis, and its gradient. */
  double logDensity(double[] point, double shift, double[] gradient) {
    System.arraycopy(point, 0, gradient, 0, dimension);
    gradient[0] -= shift;
    double r = Vectors.norm(gradient);
    Vectors.scale(r == 0 ? 0 : (radius - r) / (width * width * r), gradient);
    return logProfile(r);
  }

  double logIntegral() {
    return logIntegral;
  }

  /** The moments of a coordinate, to which either plus or minus {@code shift} is added. */
  Moments coordinate(double shift) {
    double square = distance.secondMoment();
    double second = square / dimension;
    double fourth =
        3 * (distance.varianceOfSquare() + square * square) / (dimension * (dimension + 2.0));
    double s = shift * shift;
    return Moments.central(0, second + s, 0, fourth + 6 * second * s + s * s);
  }
}

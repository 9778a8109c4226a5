package org.fermiac.targets.lake;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Variates;

/**
 * An elliptical hollow of depth {@code deepest} × (1 − r²), where r is 1 on its rim.
 *
 * @param length half of the axis that makes the angle with the x axis
 * @param breadth half of the other axis
 */
record Bowl(
    double x, double y, double length, double breadth, double cos, double sin, double deepest) {
  static Bowl holding(
      double volume, double x, double y, double length, double breadth, double angle) {
    return new Bowl(
        x,
        y,
        length,
        breadth,
        Math.cos(angle),
        Math.sin(angle),
        2 * volume / (Math.PI * length * breadth));
  }

  double area() {
    return Math.PI * length * breadth;
  }

  double volume() {
    return area() * deepest / 2;
  }

  double depth(double[] point) {
    double along = ((point[0] - x) * cos + (point[1] - y) * sin) / length;
    double across = ((point[1] - y) * cos - (point[0] - x) * sin) / breadth;
    return deepest * Math.max(0, 1 - along * along - across * across);
  }

  /** Overwrites the point with the one at this r², and this fraction of a turn. */
  void locate(double squaredRadius, double turn, double[] point) {
    double radius = Math.sqrt(squaredRadius);
    double along = length * radius * Math.cos(2 * Math.PI * turn);
    double across = breadth * radius * Math.sin(2 * Math.PI * turn);
    point[0] = x + along * cos - across * sin;
    point[1] = y + along * sin + across * cos;
  }

  /**
   * Draws a point in proportion to the depth, under which 1 − r² is the root of a uniform number.
   */
  void draw(UniformRandomProvider random, double[] point) {
    locate(1 - Math.sqrt(Variates.openUniform(random)), random.nextDouble(), point);
  }

  /**
   * The integral of a smooth function over the ellipse: the trapezoid rule around it, and
   * Gauss-Legendre in r² on panels that halve towards the rim, where a deep bowl changes fastest.
   */
  double integral(ToDoubleFunction<double[]> function) {
    int turns = 24;
    double[] point = new double[2];
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(8, 0.5, 1);
    double sum = 0;
    for (double panel = 1; panel > 1e-13; panel /= 2) {
      for (int node = 0; node < rule.getNumberOfPoints(); node++) {
        for (int turn = 0; turn < turns; turn++) {
          locate(1 - panel * rule.getPoint(node), (double) turn / turns, point);
          sum += panel * rule.getWeight(node) * function.applyAsDouble(point);
        }
      }
    }
    return sum * area() / turns;
  }
}

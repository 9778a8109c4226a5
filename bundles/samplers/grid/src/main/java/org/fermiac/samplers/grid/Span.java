package org.fermiac.samplers.grid;

import org.apache.commons.math3.util.FastMath;

/**
 * The stretch of a real coordinate that a grid covers.
 *
 * @param scale if finite, nodes are evenly spaced in asinh((x − centre) / scale): close together in
 *     the bulk, and ever further apart in the tails. If infinite, they are evenly spaced.
 */
record Span(double lower, double upper, double centre, double scale) {
  static Span even(double lower, double upper) {
    return new Span(lower, upper, 0, Double.POSITIVE_INFINITY);
  }

  Axis axis(int points, boolean trapezoid) {
    boolean even = Double.isInfinite(scale);
    double from = even ? lower : FastMath.asinh((lower - centre) / scale);
    double to = even ? upper : FastMath.asinh((upper - centre) / scale);
    double step = (to - from) / (trapezoid ? points - 1 : points);
    double[] nodes = new double[points];
    double[] logWidths = new double[points];
    for (int i = 0; i < points; i++) {
      double t = from + step * (trapezoid ? i : i + 0.5);
      boolean onEdge = trapezoid && (i == 0 || i == points - 1);
      nodes[i] = onEdge ? (i == 0 ? lower : upper) : even ? t : centre + scale * Math.sinh(t);
      logWidths[i] = Math.log(step * (even ? 1 : scale * Math.cosh(t)) * (onEdge ? 0.5 : 1));
    }
    return new Axis(nodes, logWidths);
  }
}

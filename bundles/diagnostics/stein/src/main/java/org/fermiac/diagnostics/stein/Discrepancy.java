package org.fermiac.diagnostics.stein;

import java.util.Arrays;
import org.fermiac.numerics.RunningMoments;

/**
 * The kernel Stein discrepancy of a set of points, with the inverse multiquadric kernel (1 + |x −
 * y|²/d)^(−1/2), on coordinates scaled to unit variance.
 *
 * @param value the root of the mean of the Stein kernel over all pairs
 * @param score the sum over distinct pairs in units of its standard deviation for exact draws
 */
record Discrepancy(double value, double score) {
  /** Takes each point with the gradient of the log density there. Both are rescaled in place. */
  static Discrepancy of(double[][] points, double[][] gradients) {
    standardise(points, gradients);
    double all = 0;
    double distinct = 0;
    double squares = 0;
    for (int i = 0; i < points.length; i++) {
      all += kernel(points[i], gradients[i], points[i], gradients[i]);
      for (int j = 0; j < i; j++) {
        double term = kernel(points[i], gradients[i], points[j], gradients[j]);
        all += 2 * term;
        // Copies left by resampling or rejection are not independent pairs.
        if (!Arrays.equals(points[i], points[j])) {
          distinct += term;
          squares += term * term;
        }
      }
    }
    return new Discrepancy(Math.sqrt(all) / points.length, distinct / Math.sqrt(squares));
  }

  private static void standardise(double[][] points, double[][] gradients) {
    RunningMoments moments = new RunningMoments(points[0].length);
    Arrays.stream(points).forEach(moments::add);
    for (int k = 0; k < points[0].length; k++) {
      double scale = Math.sqrt(moments.variance(k));
      for (int i = 0; i < points.length; i++) {
        points[i][k] = (points[i][k] - moments.mean(k)) / scale;
        gradients[i][k] *= scale;
      }
    }
  }

  /** The Langevin Stein operator applied to both arguments of the base kernel. */
  private static double kernel(double[] x, double[] gradientX, double[] y, double[] gradientY) {
    double distance = 0;
    double gradients = 0;
    double cross = 0;
    for (int k = 0; k < x.length; k++) {
      double difference = x[k] - y[k];
      distance += difference * difference;
      gradients += gradientX[k] * gradientY[k];
      cross += (gradientX[k] - gradientY[k]) * difference;
    }
    double d = x.length;
    double inverse = 1 / (1 + distance / d);
    return Math.sqrt(inverse)
        * (gradients + inverse * (1 + cross / d - 3 * inverse * distance / (d * d)));
  }
}

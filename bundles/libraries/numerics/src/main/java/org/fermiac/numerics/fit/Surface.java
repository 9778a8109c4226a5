package org.fermiac.numerics.fit;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Problem;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.optimise.Objective;
import org.jspecify.annotations.Nullable;

/** A log density with an allowance of evaluations, and the probes that measure its shape. */
final class Surface {
  private static final double VAST = 1e100;
  private static final int MAX_PROBES = 60;

  private final Density density;
  private final @Nullable Gradient gradient;
  private final int dimension;
  private long remaining;

  Surface(Problem problem, long allowance) {
    density = problem.density();
    gradient = problem.find(Gradient.class).orElse(null);
    dimension = problem.space().dimension();
    remaining = allowance;
  }

  /** Allows a quarter of what is left of the budget, or else enough for a hard problem. */
  static Surface of(Context context) {
    long d = context.space().dimension();
    long ample = 40_000 + 400 * d + (context.find(Gradient.class).isPresent() ? 0 : 20 * d * d);
    return new Surface(context, Math.min(ample, Budgets.remaining(context) / 4));
  }

  int dimension() {
    return dimension;
  }

  long remaining() {
    return remaining;
  }

  double value(double[] point) {
    remaining--;
    return Vectors.isFinite(point) ? density.logDensity(point) : Double.NEGATIVE_INFINITY;
  }

  /** The density as a function of z, at {@code origin + frame z}. */
  Objective within(double[] origin, Frame frame) {
    Gradient exact = gradient;
    if (exact == null) {
      return Objective.byDifferences(z -> value(frame.locate(origin, z)));
    }
    return (z, slope) -> {
      remaining--;
      double value = exact.logDensity(frame.locate(origin, z), slope);
      frame.pullBack(slope);
      return value;
    };
  }

  /**
   * For each coordinate, roughly the step either way over which the log density bends by a half.
   */
  double[] widths(double[] point, double value, double[] guesses) {
    double[] moved = point.clone();
    double[] widths = new double[dimension];
    Arrays.setAll(widths, i -> width(moved, value, i, guesses[i]));
    return widths;
  }

  private double width(double[] point, double value, int i, double guess) {
    double centre = point[i];
    double least = Math.max(16 * Math.ulp(centre), 1 / VAST);
    double below = 0;
    double above = Double.POSITIVE_INFINITY;
    double step = Math.max(guess, least);
    for (int probe = 0; probe < MAX_PROBES && above > 1.5 * below; probe++) {
      point[i] = centre + step;
      double ahead = value - value(point);
      point[i] = centre - step;
      double behind = value - value(point);
      // At an edge of the support, the side that is inside gives the width.
      double bend =
          Double.isFinite(ahead + behind)
              ? 0.5 * (ahead + behind)
              : Math.abs(Math.min(ahead, behind));
      double noise = 1e-12 * Math.abs(value);
      if (bend >= 0.25 + noise && bend <= 1 + 4 * noise) {
        break;
      }
      if (bend > 1 + 4 * noise) {
        above = step;
      } else {
        below = step;
      }
      double factor = bend > 0 ? Math.max(0.01, Math.min(100, Math.sqrt(0.5 / bend))) : 10;
      double next = step * factor;
      step = next > below && next < above ? next : Math.sqrt(below * above);
      if (!(step > least && step < VAST)) {
        step = step <= least ? least : guess;
        break;
      }
    }
    point[i] = centre;
    return above == Double.POSITIVE_INFINITY && step > 1e30 ? guess : step;
  }

  /** The evaluations that {@link #curvature} takes. */
  long curvatureCost() {
    return gradient == null ? (long) dimension * (dimension + 1) : 2L * dimension;
  }

  /** Minus the Hessian at z = 0, by central differences over a hundredth of the frame's units. */
  double[][] curvature(double[] origin, double value, Frame frame) {
    double h = 0.01;
    double[][] matrix = new double[dimension][dimension];
    double[] z = new double[dimension];
    if (gradient != null) {
      Objective objective = within(origin, frame);
      double[] slope = new double[dimension];
      for (int i = 0; i < dimension; i++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          z[i] = sign * h;
          double factor = Double.isFinite(objective.valueAndGradient(z, slope)) ? sign : Double.NaN;
          for (int j = 0; j < dimension; j++) {
            matrix[i][j] -= factor * slope[j] / (4 * h);
            matrix[j][i] -= factor * slope[j] / (4 * h);
          }
        }
        z[i] = 0;
      }
      return matrix;
    }
    for (int i = 0; i < dimension; i++) {
      z[i] = h;
      matrix[i][i] = 2 * bend(origin, value, frame, z) / (h * h);
      for (int j = 0; j < i; j++) {
        z[j] = h;
        double both = 2 * bend(origin, value, frame, z) / (h * h);
        matrix[i][j] = 0.5 * (both - matrix[i][i] - matrix[j][j]);
        matrix[j][i] = matrix[i][j];
        z[j] = 0;
      }
      z[i] = 0;
    }
    return matrix;
  }

  /** How far the mean of the log densities at z and −z lies below that at the origin. */
  double bend(double[] origin, double value, Frame frame, double[] z) {
    double[] opposite = z.clone();
    Vectors.scale(-1, opposite);
    return value - 0.5 * (value(frame.locate(origin, z)) + value(frame.locate(origin, opposite)));
  }
}

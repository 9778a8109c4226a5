package org.fermiac.numerics.univariate;

import java.util.function.DoubleUnaryOperator;
import org.fermiac.core.Density;
import org.fermiac.core.Problem;
import org.fermiac.core.SamplingException;
import org.fermiac.core.capability.Bounds;
import org.fermiac.numerics.weights.Probabilities;

/**
 * A local maximum of a log density in one dimension, found without derivatives. It may lie on an
 * edge of the support, a kink or a plateau.
 *
 * @param width about the furthest distance at which the log density is within 1 of its top
 */
public record Peak(double position, double logDensity, double width) {
  private static final double GOLDEN = 0.3819660112501051;
  private static final int SECTIONS = 100;
  private static final double FURTHEST = 1e100;

  /** The log density along the only coordinate of a problem, asked only inside any bounds. */
  public static DoubleUnaryOperator logDensityOf(Problem problem) {
    Density density = problem.density();
    double lower = lower(problem);
    double upper = upper(problem);
    double[] point = new double[1];
    return x -> {
      point[0] = x;
      return x > lower && x < upper ? density.logDensity(point) : Double.NEGATIVE_INFINITY;
    };
  }

  /** The lower bound of a problem's first coordinate, or −∞. */
  public static double lower(Problem problem) {
    return problem
        .find(Bounds.class)
        .map(bounds -> bounds.lower(0))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** The upper bound of a problem's first coordinate, or ∞. */
  public static double upper(Problem problem) {
    return problem
        .find(Bounds.class)
        .map(bounds -> bounds.upper(0))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Climbs from a point of positive density.
   *
   * @throws SamplingException if the density does not fall away on both sides
   */
  public static Peak find(DoubleUnaryOperator logDensity, double start) {
    double best = start;
    double top = logDensity.applyAsDouble(start);
    double[] ends = {start, start};
    for (int side = 0; side < 2; side++) {
      for (double stride = Math.max(1e-3, Math.ulp(start)) * (2 * side - 1); ; stride *= 2) {
        ends[side] = requireNear(best + stride);
        double value = logDensity.applyAsDouble(ends[side]);
        if (value <= top) {
          break;
        }
        ends[1 - side] = best;
        best = ends[side];
        top = value;
      }
    }
    for (int section = 0; section < SECTIONS; section++) {
      int wider = best - ends[0] > ends[1] - best ? 0 : 1;
      double x = best + GOLDEN * (ends[wider] - best);
      double value = logDensity.applyAsDouble(x);
      if (value > top) {
        ends[1 - wider] = best;
        best = x;
        top = value;
      } else {
        ends[wider] = x;
      }
    }
    return new Peak(
        best, top, Math.max(width(logDensity, best, top, -1), width(logDensity, best, top, 1)));
  }

  private static double width(
      DoubleUnaryOperator logDensity, double position, double top, int sign) {
    double width = 1;
    while (logDensity.applyAsDouble(requireNear(position + sign * width)) > top - 1) {
      width *= 2;
    }
    double least = Math.max(4 * Math.ulp(position), 1 / FURTHEST);
    while (width > least && logDensity.applyAsDouble(position + sign * width) <= top - 1) {
      width /= 2;
    }
    return width;
  }

  private static double requireNear(double x) {
    if (Math.abs(x) > FURTHEST) {
      throw new SamplingException(
          "The density has not fallen away by "
              + Probabilities.text(x)
              + ", so the target looks improper.");
    }
    return x;
  }
}

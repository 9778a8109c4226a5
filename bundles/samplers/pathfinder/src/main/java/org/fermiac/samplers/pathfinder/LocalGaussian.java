package org.fermiac.samplers.pathfinder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;

/**
 * The Gaussian of a quasi-Newton model, whose covariance is a diagonal followed by BFGS updates. In
 * the product form of Brodlie, Gourlay and Greenstadt (1973) each update multiplies a square root
 * by I + s vᵀ, so drawing takes time linear in the dimension.
 */
final class LocalGaussian {
  private final double[] scales;
  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> duals = new ArrayList<>();
  private final double[] mean;
  private double logVolume;

  /** Takes steps of the path, oldest first, with the fall in the gradient over each. */
  LocalGaussian(
      double[] point,
      double[] gradient,
      double[] diagonal,
      List<double[]> moves,
      List<double[]> drops) {
    scales = Arrays.stream(diagonal).map(Math::sqrt).toArray();
    logVolume = Arrays.stream(scales).map(Math::log).sum();
    for (int k = 0; k < moves.size(); k++) {
      update(moves.get(k), drops.get(k));
    }
    mean = gradient.clone();
    for (int k = steps.size() - 1; k >= 0; k--) {
      Vectors.addScaled(Vectors.dot(steps.get(k), mean), duals.get(k), mean);
    }
    Arrays.setAll(mean, i -> mean[i] * scales[i]);
    stretch(mean);
    Vectors.addScaled(1, point, mean);
  }

  private void update(double[] step, double[] drop) {
    double[] dual = step.clone();
    shrink(dual);
    double expected = Vectors.dot(dual, dual);
    // The transposed inverse of the root completes the precision times the step.
    Arrays.setAll(dual, i -> dual[i] / scales[i]);
    for (int k = 0; k < steps.size(); k++) {
      Vectors.addScaled(-Vectors.dot(steps.get(k), dual) / determinant(k), duals.get(k), dual);
    }
    double found = Vectors.dot(step, drop);
    Vectors.scale(1 / Math.sqrt(found * expected), dual);
    Vectors.addScaled(-1 / found, drop, dual);
    steps.add(step);
    duals.add(dual);
    logVolume += Math.log(determinant(steps.size() - 1));
  }

  private double determinant(int k) {
    return 1 + Vectors.dot(steps.get(k), duals.get(k));
  }

  private void stretch(double[] z) {
    Arrays.setAll(z, i -> z[i] * scales[i]);
    for (int k = 0; k < steps.size(); k++) {
      Vectors.addScaled(Vectors.dot(duals.get(k), z), steps.get(k), z);
    }
  }

  /** Undoes {@link #stretch}, by the Sherman–Morrison formula. */
  private void shrink(double[] x) {
    for (int k = steps.size() - 1; k >= 0; k--) {
      Vectors.addScaled(-Vectors.dot(duals.get(k), x) / determinant(k), steps.get(k), x);
    }
    Arrays.setAll(x, i -> x[i] / scales[i]);
  }

  /** Replaces standard normal numbers by a draw, and returns its log density. */
  double colour(double[] z) {
    double logDensity = standard(z);
    stretch(z);
    Vectors.addScaled(1, mean, z);
    return logDensity;
  }

  double logDensity(double[] point) {
    double[] z = point.clone();
    Vectors.addScaled(-1, mean, z);
    shrink(z);
    return standard(z);
  }

  private double standard(double[] z) {
    return -0.5 * Vectors.dot(z, z) - z.length * Normal.LOG_SQRT_TWO_PI - logVolume;
  }

  /** Rounding can ruin a fit whose steps differ vastly in curvature. */
  boolean isSound() {
    return Double.isFinite(logVolume) && Vectors.isFinite(mean);
  }
}

package org.fermiac.numerics.optimise;

import java.util.function.ToDoubleFunction;

/** A function to maximise, such as a log density. */
@FunctionalInterface
public interface Objective {
  /** Returns the value at x and writes its gradient. Outside its domain it returns −∞ or NaN. */
  double valueAndGradient(double[] x, double[] gradient);

  /**
   * Gives a function a gradient by central differences, at two more calls for each coordinate. At
   * the edge of the domain the difference is one-sided.
   */
  static Objective byDifferences(ToDoubleFunction<double[]> function) {
    return (x, gradient) -> {
      double value = function.applyAsDouble(x);
      for (int i = 0; i < x.length && Double.isFinite(value); i++) {
        double here = x[i];
        double step = 6e-6 * Math.max(1, Math.abs(here));
        x[i] = here + step;
        double forward = (function.applyAsDouble(x) - value) / step;
        x[i] = here - step;
        double backward = (value - function.applyAsDouble(x)) / step;
        x[i] = here;
        if (Double.isFinite(forward) && Double.isFinite(backward)) {
          gradient[i] = 0.5 * (forward + backward);
        } else {
          gradient[i] = Double.isFinite(forward) ? forward : backward;
        }
      }
      return value;
    };
  }
}

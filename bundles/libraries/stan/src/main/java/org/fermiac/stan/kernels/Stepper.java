package org.fermiac.stan.kernels;

import java.util.Arrays;

/** Takes single Runge-Kutta steps, and undoes them for the adjoint. */
final class Stepper {
  private static final int NEWTON_ITERATIONS = 10;

  final Field field;
  final int n;

  /** The state, or its adjoint. */
  final double[] y;

  /** The state that the last attempt reached. */
  final double[] next;

  /** The slope at the state. */
  final double[] slope;

  /** The points at which the last attempt took its slopes. */
  final double[][] points;

  double relativeTolerance;
  double absoluteTolerance;

  private final double[][] slopes;
  private final double[] base;
  private final double[] change;
  private double[] matrix = new double[0];

  Stepper(Field field) {
    this.field = field;
    n = field.n;
    y = new double[n];
    next = new double[n];
    slope = new double[n];
    base = new double[n];
    change = new double[n];
    points = new double[Tableau.EXPLICIT.stages][n];
    slopes = new double[Tableau.EXPLICIT.stages + 1][n];
  }

  /** Tries a step, and returns its error over the tolerance, which is NaN if it broke down. */
  double attempt(Tableau method, double t, double h) {
    boolean implicit = method.diagonal != 0;
    if (implicit) {
      field.roughJacobian(t, y, slope, Math.max(absoluteTolerance, 1e-6), matrix());
      factor(h * method.diagonal);
    }
    for (int s = 0; s < method.stages; s++) {
      combine(h, method.coefficients[s], y, points[s]);
      if (implicit && !solveStage(s, t + method.nodes[s] * h, h * method.diagonal)) {
        return Double.NaN;
      } else if (!implicit && s == 0) {
        System.arraycopy(slope, 0, slopes[0], 0, n);
      } else if (!implicit) {
        field.evaluate(t + method.nodes[s] * h, points[s], 0, slopes[s]);
      }
    }
    combine(h, method.weights, y, next);
    field.evaluate(t + h, next, 0, slopes[method.stages]);
    Arrays.fill(base, 0);
    combine(h, method.errorWeights, base, change);
    if (implicit) {
      // Unfiltered, the estimate is far too large in the stiff components.
      Lu.solve(field.machine.loops(0), matrix, 0, n, change, 0);
    }
    return size(change, next);
  }

  /** Moves to where the last attempt ended. */
  void accept(Tableau method) {
    System.arraycopy(next, 0, y, 0, n);
    System.arraycopy(slopes[method.stages], 0, slope, 0, n);
  }

  /** After an explicit attempt, an estimate of the Jacobian's largest eigenvalue. */
  double stiffness() {
    int last = Tableau.EXPLICIT.stages - 1;
    double rise = 0;
    double run = 0;
    for (int i = 0; i < n; i++) {
      rise += Math.abs(slopes[last + 1][i] - slopes[last][i]);
      run += Math.abs(next[i] - points[last][i]);
    }
    return run > 0 ? rise / run : 0;
  }

  /** The largest element of a vector, in units of the tolerance. */
  double size(double[] vector, double[] near) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      largest =
          Math.max(
              largest,
              Math.abs(vector[i])
                  / (absoluteTolerance
                      + relativeTolerance * Math.max(Math.abs(y[i]), Math.abs(near[i]))));
    }
    return largest;
  }

  private void combine(double h, double[] weights, double[] start, double[] into) {
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int s = 0; s < weights.length; s++) {
        sum += weights[s] * slopes[s][i];
      }
      into[i] = start[i] + h * sum;
    }
  }

  private double[] matrix() {
    if (matrix.length == 0) {
      matrix = new double[n * n + n];
    }
    return matrix;
  }

  /** Turns the Jacobian J into the factors of I - scale J. */
  private void factor(double scale) {
    for (int i = 0; i < n * n; i++) {
      matrix[i] = (i % (n + 1) == 0 ? 1 : 0) - scale * matrix[i];
    }
    Lu.factor(field.machine.loops((long) n * n * n / 3), matrix, 0, n);
  }

  private boolean solveStage(int s, double t, double scale) {
    double[] point = points[s];
    System.arraycopy(point, 0, base, 0, n);
    for (int i = 0; i < n; i++) {
      point[i] += scale * (s == 0 ? 0 : slopes[s - 1][i]);
    }
    for (int iteration = 0; iteration < NEWTON_ITERATIONS; iteration++) {
      field.evaluate(t, point, 0, change);
      for (int i = 0; i < n; i++) {
        change[i] = base[i] + scale * change[i] - point[i];
      }
      Lu.solve(field.machine.loops(0), matrix, 0, n, change, 0);
      for (int i = 0; i < n; i++) {
        point[i] += change[i];
        slopes[s][i] = (point[i] - base[i]) / scale;
      }
      if (size(change, point) < 0.01) {
        return true;
      }
    }
    return false;
  }

  /** Carries the adjoint back over a step whose points are in memory, one after another. */
  void undo(Tableau method, double t, double h, int address) {
    double[] memory = field.machine.values;
    for (int s = method.stages - 1; s >= 0; s--) {
      for (int i = 0; i < n; i++) {
        double sum = method.weights[s] * y[i];
        for (int later = s + 1; later < method.stages; later++) {
          sum += method.coefficients[later][s] * points[later][i];
        }
        change[i] = h * sum;
      }
      double time = t + method.nodes[s] * h;
      if (method.diagonal != 0) {
        field.jacobian(time, memory, address + s * n, matrix());
        factor(h * method.diagonal);
        Lu.solveTransposed(field.machine.loops(0), matrix, 0, n, change, 0);
      }
      field.pullBack(time, memory, address + s * n, change, points[s]);
    }
    for (int s = 0; s < method.stages; s++) {
      for (int i = 0; i < n; i++) {
        y[i] += points[s][i];
      }
    }
  }
}

package org.fermiac.targets.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fermiac.numerics.linear.Cholesky;

/**
 * The triangular factor R of the rows [x, y] added so far. It holds all that a normal likelihood
 * needs of them. Givens rotations build it without forming XᵀX, which would lose half the digits.
 */
final class LeastSquares {
  private final int coefficients;
  private final double[][] upper;

  LeastSquares(int coefficients) {
    this.coefficients = coefficients;
    upper = new double[coefficients + 1][coefficients + 1];
  }

  void add(double[] x, double y) {
    double[] row = Arrays.copyOf(x, coefficients + 1);
    row[coefficients] = y;
    for (int i = 0; i <= coefficients; i++) {
      if (row[i] != 0) {
        double length = Math.hypot(upper[i][i], row[i]);
        double cos = upper[i][i] / length;
        double sin = row[i] / length;
        for (int j = i; j <= coefficients; j++) {
          double above = upper[i][j];
          upper[i][j] = cos * above + sin * row[j];
          row[j] = cos * row[j] - sin * above;
        }
      }
    }
  }

  /** The same rows, and one more for each coefficient that pulls it to zero with this weight. */
  LeastSquares withRidge(double weight) {
    LeastSquares ridged = new LeastSquares(coefficients);
    Arrays.setAll(ridged.upper, i -> upper[i].clone());
    for (int j = 0; j < coefficients; j++) {
      double[] unit = new double[coefficients];
      unit[j] = weight;
      ridged.add(unit, 0);
    }
    return ridged;
  }

  /** The sum of squared residuals at the leading entries of {@code beta}. */
  double squares(double[] beta) {
    double sum = 0;
    for (int i = 0; i <= coefficients; i++) {
      double residual = residual(i, beta);
      sum += residual * residual;
    }
    return sum;
  }

  /** Returns {@link #squares}, and adds {@code factor} × Xᵀ(y − Xβ) to the gradient. */
  double squares(double[] beta, double factor, double[] gradient) {
    double sum = 0;
    for (int i = 0; i <= coefficients; i++) {
      double residual = residual(i, beta);
      sum += residual * residual;
      for (int j = i; j < coefficients; j++) {
        gradient[j] += factor * residual * upper[i][j];
      }
    }
    return sum;
  }

  /** The least sum of squares. */
  double minimum() {
    return upper[coefficients][coefficients] * upper[coefficients][coefficients];
  }

  /** The factor of XᵀX, which must have full rank. */
  Cholesky precision() {
    double[][] lower = new double[coefficients][coefficients];
    for (int i = 0; i < coefficients; i++) {
      for (int j = 0; j <= i; j++) {
        lower[i][j] = upper[j][i];
      }
    }
    return Cholesky.ofFactor(lower);
  }

  /** The coefficients that reach the {@link #minimum}. */
  double[] solution() {
    double[] beta =
        IntStream.range(0, coefficients).mapToDouble(i -> upper[i][coefficients]).toArray();
    precision().solveUpper(beta);
    return beta;
  }

  private double residual(int i, double[] beta) {
    double[] row = upper[i];
    double residual = row[coefficients];
    for (int j = i; j < coefficients; j++) {
      residual -= row[j] * beta[j];
    }
    return residual;
  }
}

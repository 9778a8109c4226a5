package org.fermiac.numerics.linear;

import java.util.Arrays;
import java.util.Optional;

/**
 * The factor L of a positive definite matrix A = L Lᵀ. It is immutable, and its operations work in
 * place on the caller's vector.
 */
public final class Cholesky {
  /** Row i holds i + 1 entries. */
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /**
   * Factors a symmetric matrix, of which only the lower triangle is read.
   *
   * @return empty if the matrix is not positive definite beyond rounding, or is not finite
   */
  public static Optional<Cholesky> of(double[][] matrix) {
    return factor(matrix, 0);
  }

  /**
   * Factors an estimated covariance, enlarging its diagonal by the least power of ten that makes it
   * positive definite. A variance of zero is replaced by a small one.
   *
   * @throws IllegalArgumentException if the matrix is not finite or is far from any covariance
   */
  public static Cholesky regularised(double[][] matrix) {
    Optional<Cholesky> factor = factor(matrix, 0);
    for (double jitter = 1e-12; factor.isEmpty() && jitter < 20; jitter *= 10) {
      factor = factor(matrix, jitter);
    }
    return factor.orElseThrow(
        () ->
            new IllegalArgumentException(
                "The covariance matrix is not finite, or is far from positive definite."));
  }

  /** Returns the factor of a diagonal covariance with these standard deviations. */
  public static Cholesky diagonal(double[] scales) {
    double[][] lower = new double[scales.length][];
    for (int i = 0; i < scales.length; i++) {
      lower[i] = new double[i + 1];
      lower[i][i] = scales[i];
    }
    return ofFactor(lower);
  }

  /** Takes L itself, from the lower triangle of an array. Its diagonal must be positive. */
  public static Cholesky ofFactor(double[][] factor) {
    double[][] lower = new double[factor.length][];
    for (int i = 0; i < factor.length; i++) {
      if (!(factor[i][i] > 0 && Double.isFinite(factor[i][i]))) {
        throw new IllegalArgumentException(
            "Scale " + (i + 1) + " must be positive and finite, not " + factor[i][i] + ".");
      }
      lower[i] = Arrays.copyOf(factor[i], i + 1);
    }
    return new Cholesky(lower);
  }

  private static Optional<Cholesky> factor(double[][] matrix, double jitter) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[i + 1];
      lower[i] = row;
      for (int j = 0; j < i; j++) {
        row[j] = (matrix[i][j] - dot(row, lower[j], j)) / lower[j][j];
      }
      double variance = matrix[i][i] == 0 ? jitter : matrix[i][i] * (1 + jitter);
      double pivot = variance - dot(row, row, i);
      if (!(pivot > 4 * Math.ulp(variance))) {
        return Optional.empty();
      }
      row[i] = Math.sqrt(pivot);
    }
    return Optional.of(new Cholesky(lower));
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** Returns the number of rows. */
  public int dimension() {
    return lower.length;
  }

  /** Returns an entry of L. */
  public double get(int row, int column) {
    return column > row ? 0 : lower[row][column];
  }

  /** Returns a square copy of L, from which {@link #ofFactor} restores the same bits. */
  public double[][] toFactor() {
    double[][] square = new double[lower.length][];
    Arrays.setAll(square, i -> Arrays.copyOf(lower[i], lower.length));
    return square;
  }

  /** Returns A. */
  public double[][] toMatrix() {
    double[][] matrix = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = dot(lower[i], lower[j], j + 1);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Returns A⁻¹. */
  public double[][] inverse() {
    double[][] inverse = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      inverse[i][i] = 1;
      solve(inverse[i]);
    }
    return inverse;
  }

  /** Returns log det A, which is twice log det L. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += Math.log(lower[i][i]);
    }
    return 2 * sum;
  }

  /** Replaces x by L x, which gives standard normal draws the covariance A. */
  public void multiplyLower(double[] x) {
    for (int i = lower.length - 1; i >= 0; i--) {
      x[i] = dot(lower[i], x, i + 1);
    }
  }

  /** Replaces x by Lᵀ x. */
  public void multiplyUpper(double[] x) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      double value = x[i];
      for (int j = 0; j < i; j++) {
        x[j] += row[j] * value;
      }
      x[i] = row[i] * value;
    }
  }

  /** Replaces x by L⁻¹ x, which whitens it. */
  public void solveLower(double[] x) {
    for (int i = 0; i < lower.length; i++) {
      x[i] = (x[i] - dot(lower[i], x, i)) / lower[i][i];
    }
  }

  /** Replaces x by L⁻ᵀ x. */
  public void solveUpper(double[] x) {
    for (int i = lower.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * value;
      }
    }
  }

  /** Replaces x by A⁻¹ x. */
  public void solve(double[] x) {
    solveLower(x);
    solveUpper(x);
  }
}

package org.fermiac.targets.gaussian;

import java.util.Locale;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/** A covariance that the user gave entry by entry. */
final class DenseCovariance implements Covariance {
  private static final double SYMMETRY_TOLERANCE = 1e-9;

  private final double[] sd;
  private final Cholesky factor;
  private final double[][] precision;

  DenseCovariance(double[][] matrix) {
    requireSymmetric(matrix);
    factor =
        Cholesky.of(matrix)
            .orElseThrow(
                () ->
                    new InputException(
                        "gaussian: the covariance is not positive definite, so some combination"
                            + " of the coordinates would have no positive variance. Raise the"
                            + " diagonal or weaken the correlations."));
    sd = IntStream.range(0, matrix.length).mapToDouble(i -> Math.sqrt(matrix[i][i])).toArray();
    precision = factor.inverse();
  }

  @Override
  public double sd(int coordinate) {
    return sd[coordinate];
  }

  @Override
  public double logDeterminant() {
    return factor.logDeterminant();
  }

  @Override
  public void colour(double[] z, double[] mean) {
    factor.multiplyLower(z);
    Vectors.addScaled(1, mean, z);
  }

  @Override
  public void solve(double[] x) {
    factor.solve(x);
  }

  @Override
  public double precision(int coordinate) {
    return precision[coordinate][coordinate];
  }

  @Override
  public double pull(int coordinate, double[] point, double[] mean) {
    double sum = 0;
    for (int i = 0; i < sd.length; i++) {
      sum += precision[coordinate][i] * (point[i] - mean[i]);
    }
    return sum;
  }

  private static void requireSymmetric(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        throw new InputException(
            "gaussian: the covariance must be square, but it has "
                + matrix.length
                + " rows and the length of row "
                + (i + 1)
                + " is "
                + matrix[i].length
                + ".");
      }
      for (int j = 0; j < i; j++) {
        double scale = Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j]));
        if (Math.abs(matrix[i][j] - matrix[j][i]) > SYMMETRY_TOLERANCE * scale) {
          throw new InputException(
              String.format(
                  Locale.ROOT,
                  "gaussian: the covariance is not symmetric: [%d,%d] is %s but [%d,%d] is %s.",
                  j + 1,
                  i + 1,
                  matrix[j][i],
                  i + 1,
                  j + 1,
                  matrix[i][j]));
        }
      }
    }
  }
}

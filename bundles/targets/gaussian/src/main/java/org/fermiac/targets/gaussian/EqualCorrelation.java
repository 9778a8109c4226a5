package org.fermiac.targets.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.numerics.Vectors;

/**
 * A covariance in which every pair has one correlation ρ. Its factor and inverse have closed forms,
 * so each operation is linear in the dimension.
 */
final class EqualCorrelation implements Covariance {
  private final double[] sd;
  private final double[] inverseSd;

  /** The correlation's factor has this diagonal, and one value below it in each column. */
  private final double[] diagonal;

  private final double[] below;

  /** The correlation's inverse is own × I − shared × 11ᵀ (Sherman and Morrison). */
  private final double own;

  private final double shared;

  EqualCorrelation(double[] sd, double rho) {
    int dimension = sd.length;
    if (1 + (dimension - 1) * rho <= 0) {
      throw new InputException(
          "gaussian: with rho="
              + rho
              + " the covariance is not positive definite. In "
              + dimension
              + " dimensions rho must be above -1/"
              + (dimension - 1)
              + ".");
    }
    this.sd = sd.clone();
    inverseSd = Arrays.stream(sd).map(s -> 1 / s).toArray();
    diagonal = new double[dimension];
    below = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      double partialCovariance = rho * (1 - rho) / (1 + (j - 1) * rho);
      diagonal[j] = Math.sqrt(j == 0 ? 1 : 1 - rho + partialCovariance);
      below[j] = partialCovariance / diagonal[j];
    }
    own = 1 / (1 - rho);
    shared = own * rho / (1 + (dimension - 1) * rho);
  }

  @Override
  public double sd(int coordinate) {
    return sd[coordinate];
  }

  @Override
  public double logDeterminant() {
    return 2 * IntStream.range(0, sd.length).mapToDouble(i -> Math.log(sd[i] * diagonal[i])).sum();
  }

  @Override
  public void colour(double[] z, double[] mean) {
    double common = 0;
    for (int i = 0; i < sd.length; i++) {
      double noise = z[i];
      z[i] = mean[i] + sd[i] * (common + diagonal[i] * noise);
      common += below[i] * noise;
    }
  }

  @Override
  public void solve(double[] x) {
    double common = shared == 0 ? 0 : shared * Vectors.dot(x, inverseSd);
    for (int i = 0; i < sd.length; i++) {
      x[i] = (own * x[i] * inverseSd[i] - common) * inverseSd[i];
    }
  }

  @Override
  public double precision(int coordinate) {
    return (own - shared) * inverseSd[coordinate] * inverseSd[coordinate];
  }

  @Override
  public double pull(int coordinate, double[] point, double[] mean) {
    double sum = 0;
    if (shared != 0) {
      for (int i = 0; i < sd.length; i++) {
        sum += (point[i] - mean[i]) * inverseSd[i];
      }
    }
    double standard = (point[coordinate] - mean[coordinate]) * inverseSd[coordinate];
    return (own * standard - shared * sum) * inverseSd[coordinate];
  }
}

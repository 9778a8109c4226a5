package org.fermiac.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.capability.GaussianPrior;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/**
 * The posterior of a small logistic regression with a standard normal prior, given simulated data.
 */
final class SimulatedPosterior implements Model, Gradient, PriorAndLikelihood, GaussianPrior {
  private static final int OBSERVATIONS = 8;

  private final int dimension;
  private final double[][] covariates;
  private final double[] truth;

  /** Draws the coefficients from the prior, and then the data given the coefficients. */
  SimulatedPosterior(int dimension, UniformRandomProvider random) {
    this.dimension = dimension;
    truth = new double[dimension];
    Variates.normal(random, truth);
    covariates = new double[OBSERVATIONS][dimension];
    for (double[] row : covariates) {
      Variates.normal(random, row);
      // A failure is a success with the covariates negated, so no outcomes need be kept.
      Vectors.scale(random.nextDouble() < LogSpace.logistic(Vectors.dot(row, truth)) ? 1 : -1, row);
    }
  }

  /** The coefficients that made the data, which are an exact draw from this posterior. */
  double[] truth() {
    return truth.clone();
  }

  @Override
  public Space space() {
    return Space.reals("beta", dimension);
  }

  @Override
  public Density newDensity() {
    return point -> logPrior(point) + logLikelihood(point);
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    double logDensity = logPrior(point, gradient);
    for (double[] row : covariates) {
      Vectors.addScaled(LogSpace.logistic(-Vectors.dot(row, point)), row, gradient);
    }
    return logDensity + logLikelihood(point);
  }

  /** One logarithm serves all observations, except so far out that the product overflows. */
  @Override
  public double logLikelihood(double[] point) {
    double odds = 1;
    for (double[] row : covariates) {
      odds *= 1 + Math.exp(-Vectors.dot(row, point));
    }
    return Double.isFinite(odds)
        ? -Math.log(odds)
        : -Arrays.stream(covariates)
            .mapToDouble(row -> LogSpace.log1pExp(-Vectors.dot(row, point)))
            .sum();
  }

  @Override
  public double logPrior(double[] point) {
    return -0.5 * Vectors.dot(point, point) - dimension * Normal.LOG_SQRT_TWO_PI;
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    Arrays.setAll(gradient, i -> -point[i]);
    return logPrior(point);
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> Normal.quantile(uniforms[i]));
  }

  @Override
  public double[] priorMean() {
    return new double[dimension];
  }

  @Override
  public double[][] priorCovariance() {
    double[][] identity = new double[dimension][dimension];
    IntStream.range(0, dimension).forEach(i -> identity[i][i] = 1);
    return identity;
  }
}

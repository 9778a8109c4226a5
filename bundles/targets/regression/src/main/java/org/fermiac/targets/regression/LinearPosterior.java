package org.fermiac.targets.regression;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.linear.Cholesky;

/**
 * The exact posterior of the conjugate linear model: σ² is inverse gamma, and given σ the
 * coefficients are normal. A point is the coefficients followed by log σ.
 */
final class LinearPosterior implements ExactDraws, QuantileFunction, Conditionals, KnownAnswers {
  private final int coefficients;
  private final LeastSquares penalised;
  private final NoiseVariance prior;
  private final NoiseVariance noise;
  private final Cholesky precision;
  private final double[] mean;
  private final double[] unitVariances;
  private final double logEvidence;

  LinearPosterior(LeastSquares data, int rows, double priorSd, NoiseVariance prior) {
    this.prior = prior;
    penalised = data.withRidge(1 / priorSd);
    precision = penalised.precision();
    mean = penalised.solution();
    coefficients = mean.length;
    noise = new NoiseVariance(prior.shape + rows / 2.0, prior.scale + penalised.minimum() / 2);
    double[][] inverse = precision.inverse();
    unitVariances = IntStream.range(0, coefficients).mapToDouble(j -> inverse[j][j]).toArray();
    logEvidence =
        prior.logConstant()
            - noise.logConstant()
            - rows * Normal.LOG_SQRT_TWO_PI
            - coefficients * Math.log(priorSd)
            - precision.logDeterminant() / 2;
  }

  /** The share of σ²'s posterior scale that the residuals do not account for. */
  double priorShareOfNoise(LeastSquares data) {
    return 1 - data.squares(mean) / 2 / noise.scale;
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    point[coefficients] = noise.draw(random);
    redraw(0, point, random);
  }

  @Override
  public void quantile(double[] uniforms, double[] point) {
    point[coefficients] = noise.quantile(uniforms[coefficients]);
    for (int j = 0; j < coefficients; j++) {
      point[j] = Normal.quantile(uniforms[j]);
    }
    colour(point);
  }

  @Override
  public List<int[]> blocks() {
    return List.of(IntStream.range(0, coefficients).toArray(), new int[] {coefficients});
  }

  @Override
  public void redraw(int block, double[] point, UniformRandomProvider random) {
    if (block == 0) {
      for (int j = 0; j < coefficients; j++) {
        point[j] = Variates.normal(random);
      }
      colour(point);
    } else {
      double scale = prior.scale + penalised.squares(point) / 2;
      point[coefficients] =
          Math.log(scale / Variates.gamma(random, noise.shape + coefficients / 2.0)) / 2;
    }
  }

  @Override
  public Optional<Moments> moments(int variable) {
    if (variable >= coefficients) {
      return variable == coefficients ? Optional.of(noise.momentsOfSigma()) : Optional.empty();
    }
    double unit = unitVariances[variable];
    double fourth = 3 * unit * unit * (noise.variance() + noise.mean() * noise.mean());
    return Optional.of(Moments.central(mean[variable], unit * noise.mean(), 0, fourth));
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    if (variable > coefficients) {
      return Optional.empty();
    }
    if (variable == coefficients) {
      return Optional.of(
          sigma -> sigma > 0 ? Math.exp(noise.logDensity(Math.log(sigma))) / sigma : 0);
    }
    double[] scale = {Math.sqrt(unitVariances[variable] * noise.scale / noise.shape)};
    var marginal =
        new MultivariateStudentT(
            2 * noise.shape, new double[] {mean[variable]}, Cholesky.diagonal(scale));
    return Optional.of(x -> Math.exp(marginal.logDensity(new double[] {x}, new double[1])));
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(logEvidence);
  }

  /** Turns standard normal coefficients into a draw given the point's σ. */
  private void colour(double[] point) {
    precision.solveUpper(point);
    double sigma = Math.exp(point[coefficients]);
    for (int j = 0; j < coefficients; j++) {
      point[j] = mean[j] + sigma * point[j];
    }
  }
}

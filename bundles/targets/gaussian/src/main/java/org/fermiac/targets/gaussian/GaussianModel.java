package org.fermiac.targets.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.DistributionFunction;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/** One multivariate Gaussian. */
final class GaussianModel
    implements Model,
        Normalised,
        ExactDraws,
        QuantileFunction,
        DistributionFunction,
        Conditionals,
        KnownAnswers {
  private final double[] mean;
  private final Covariance covariance;
  private final Space space;
  private final double logPeak;

  GaussianModel(double[] mean, Covariance covariance) {
    this.mean = mean.clone();
    this.covariance = covariance;
    space = Space.reals("x", mean.length);
    logPeak = -mean.length * Normal.LOG_SQRT_TWO_PI - covariance.logDeterminant() / 2;
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return new Evaluator();
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == DistributionFunction.class && mean.length > 1
        ? Optional.empty()
        : Model.super.as(capability);
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    for (int i = 0; i < mean.length; i++) {
      point[i] = mean[i] + covariance.sd(i) * random.nextDouble(-2, 2);
    }
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    Variates.normal(random, point);
    covariance.colour(point, mean);
  }

  @Override
  public void quantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> Normal.quantile(uniforms[i]));
    covariance.colour(point, mean);
  }

  @Override
  public double cumulative(double x) {
    return Normal.cdf((x - mean[0]) / covariance.sd(0));
  }

  @Override
  public List<int[]> blocks() {
    return IntStream.range(0, mean.length).mapToObj(i -> new int[] {i}).toList();
  }

  @Override
  public void redraw(int block, double[] point, UniformRandomProvider random) {
    // At its own mean, a coordinate is pulled by the others alone.
    point[block] = mean[block];
    double precision = covariance.precision(block);
    point[block] +=
        Variates.normal(random) / Math.sqrt(precision)
            - covariance.pull(block, point, mean) / precision;
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return Optional.of(Moments.normal(mean[variable], covariance.sd(variable)));
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    double sd = covariance.sd(variable);
    return Optional.of(x -> Math.exp(Normal.logDensity((x - mean[variable]) / sd)) / sd);
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }

  @Override
  public OptionalDouble optimum(int variable) {
    return OptionalDouble.of(mean[variable]);
  }

  private final class Evaluator implements Density, Gradient {
    private final double[] offset = new double[mean.length];
    private final double[] unusedGradient = new double[mean.length];

    @Override
    public double logDensity(double[] point) {
      return logDensity(point, unusedGradient);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      for (int i = 0; i < mean.length; i++) {
        offset[i] = mean[i] - point[i];
        gradient[i] = offset[i];
      }
      covariance.solve(gradient);
      return logPeak - Vectors.dot(offset, gradient) / 2;
    }
  }
}

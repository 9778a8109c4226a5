package org.fermiac.targets.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.capability.DistributionFunction;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.Multimodal;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.univariate.Inversion;
import org.fermiac.numerics.weights.CumulativeTable;

/** A normalised mixture of Gaussians. */
final class MixtureModel implements Model, KnownAnswers, Normalised, ExactDraws, QuantileFunction {
  private final double[] weights;
  private final double[] logWeights;
  private final CumulativeTable choice;
  private final List<MultivariateGaussian> components;
  private final double[][] means;

  /** Of each component's marginals. */
  private final double[][] sds;

  private final Space space;

  MixtureModel(double[] weights, List<MultivariateGaussian> components) {
    this.weights = weights;
    this.components = List.copyOf(components);
    logWeights = Arrays.stream(weights).map(Math::log).toArray();
    choice = new CumulativeTable(weights);
    means = components.stream().map(MultivariateGaussian::centre).toArray(double[][]::new);
    sds =
        components.stream()
            .map(c -> Arrays.stream(c.scale().toFactor()).mapToDouble(Vectors::norm).toArray())
            .toArray(double[][]::new);
    space = Space.reals("x", means[0].length);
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
    if (capability == DistributionFunction.class && space.dimension() == 1) {
      DistributionFunction function = x -> average(k -> Normal.cdf((x - means[k][0]) / sds[k][0]));
      return Optional.of(capability.cast(function));
    }
    if (capability == Multimodal.class && weights.length > 1) {
      return Optional.of(capability.cast(new Multimodal() {}));
    }
    return Model.super.as(capability);
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    components.get(choice.draw(random)).draw(random, point);
  }

  /** Near any component with equal chance, so that chains stuck in different modes disagree. */
  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    Arrays.setAll(point, i -> 2 * Variates.normal(random));
    components.get(random.nextInt(weights.length)).colour(point);
  }

  /** Rosenblatt's (1952) map: given the earlier coordinates, the next is again a mixture. */
  @Override
  public void quantile(double[] uniforms, double[] point) {
    int count = weights.length;
    double[] logs = logWeights.clone();
    double[] given = new double[count];
    double[] centres = new double[count];
    double[] scales = new double[count];
    double[][] whitened = new double[count][point.length];
    DoubleUnaryOperator cumulative =
        x ->
            IntStream.range(0, count)
                .mapToDouble(k -> given[k] * Normal.cdf((x - centres[k]) / scales[k]))
                .sum();
    for (int i = 0; i < point.length; i++) {
      LogSpace.normalise(logs, given);
      for (int k = 0; k < count; k++) {
        Cholesky factor = components.get(k).scale();
        scales[k] = factor.get(i, i);
        centres[k] = means[k][i];
        for (int j = 0; j < i; j++) {
          centres[k] += factor.get(i, j) * whitened[k][j];
        }
      }
      point[i] =
          Inversion.quantile(
              cumulative,
              uniforms[i],
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              Vectors.dot(given, centres),
              Vectors.dot(given, scales));
      for (int k = 0; k < count; k++) {
        whitened[k][i] = (point[i] - centres[k]) / scales[k];
        logs[k] += Normal.logDensity(whitened[k][i]) - Math.log(scales[k]);
      }
    }
  }

  @Override
  public Optional<Moments> moments(int i) {
    double mean = average(k -> means[k][i]);
    IntToDoubleFunction shift = k -> means[k][i] - mean;
    return Optional.of(
        Moments.central(
            mean,
            average(k -> Math.pow(shift.applyAsDouble(k), 2) + Math.pow(sds[k][i], 2)),
            average(
                k ->
                    Math.pow(shift.applyAsDouble(k), 3)
                        + 3 * shift.applyAsDouble(k) * Math.pow(sds[k][i], 2)),
            average(
                k ->
                    Math.pow(shift.applyAsDouble(k), 4)
                        + 6 * Math.pow(shift.applyAsDouble(k) * sds[k][i], 2)
                        + 3 * Math.pow(sds[k][i], 4))));
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int i) {
    return Optional.of(
        x -> average(k -> Math.exp(Normal.logDensity((x - means[k][i]) / sds[k][i])) / sds[k][i]));
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }

  private double average(IntToDoubleFunction ofComponent) {
    return IntStream.range(0, weights.length)
        .mapToDouble(k -> weights[k] * ofComponent.applyAsDouble(k))
        .sum();
  }

  private final class Evaluator implements Density, Gradient {
    private final double[] terms = new double[weights.length];
    private final double[][] gradients = new double[weights.length][space.dimension()];

    @Override
    public double logDensity(double[] point) {
      for (int k = 0; k < terms.length; k++) {
        terms[k] = logWeights[k] + components.get(k).logDensity(point, gradients[k]);
      }
      return LogSpace.logSumExp(terms);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      for (int k = 0; k < terms.length; k++) {
        terms[k] = logWeights[k] + components.get(k).logDensityAndGradient(point, gradients[k]);
      }
      double logDensity = LogSpace.normalise(terms, terms);
      Arrays.fill(gradient, 0);
      for (int k = 0; k < terms.length; k++) {
        Vectors.addScaled(terms[k], gradients[k], gradient);
      }
      return logDensity;
    }
  }
}

package org.fermiac.targets.geneticlinkage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.LatentVariables;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.distributions.MixtureMoments;

/** The coordinate is logit(theta). The statistic is the part of the first count that is theta's. */
final class GeneticLinkage
    implements Model,
        Density,
        Gradient,
        PriorAndLikelihood,
        LatentVariables,
        Variables,
        KnownAnswers {
  private static final Space THETA = Space.reals(List.of("theta"));

  private final double mixed;
  private final double against;
  private final double towards;
  private final double logConstant;
  private final double optimum;
  private final double logEvidence;
  private final Moments moments;

  GeneticLinkage(double[] counts) {
    mixed = counts[0];
    against = counts[1] + counts[2];
    towards = counts[3];
    double total = mixed + against + towards;
    logConstant =
        Gamma.logGamma(total + 1)
            - Arrays.stream(counts).map(n -> Gamma.logGamma(n + 1)).sum()
            - total * Math.log(4);
    optimum = exactEm();

    double peak = logDensity(new double[] {LogSpace.logit(optimum)});
    double step = 0.2 / Math.sqrt(total);
    MixtureMoments sums = new MixtureMoments();
    for (int k = (int) (-25 / step); k * step < 25; k++) {
      sums.add(
          step * Math.exp(logDensity(new double[] {k * step}) - peak),
          LogSpace.logistic(k * step),
          0);
    }
    logEvidence = peak + Math.log(sums.totalWeight());
    moments = sums.moments();
  }

  private double exactEm() {
    double theta = 0.5;
    double previous = 0;
    while (Math.abs(theta - previous) > 1e-14 * theta) {
      previous = theta;
      theta = maximiser(mixed * theta / (2 + theta));
    }
    return theta;
  }

  private double maximiser(double latent) {
    return (latent + towards) / (latent + towards + against);
  }

  @Override
  public Space space() {
    return Space.reals(List.of("logit(theta)"));
  }

  @Override
  public Density newDensity() {
    return this;
  }

  @Override
  public double logDensity(double[] point) {
    return logPrior(point) + logLikelihood(point);
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    double theta = LogSpace.logistic(point[0]);
    gradient[0] = (towards + 1 + mixed * theta / (2 + theta)) * (1 - theta) - (against + 1) * theta;
    return logDensity(point);
  }

  @Override
  public double logLikelihood(double[] point) {
    return logConstant
        + mixed * Math.log(2 + LogSpace.logistic(point[0]))
        + logOdds(point, towards, against);
  }

  /** The log of theta to one power times 1 − theta to another. */
  private static double logOdds(double[] point, double successes, double failures) {
    return -successes * LogSpace.log1pExp(-point[0]) - failures * LogSpace.log1pExp(point[0]);
  }

  @Override
  public double logPrior(double[] point) {
    return logOdds(point, 1, 1);
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    gradient[0] = 1 - 2 * LogSpace.logistic(point[0]);
    return logPrior(point);
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    point[0] = LogSpace.logit(uniforms[0]);
  }

  @Override
  public int statistics() {
    return 1;
  }

  @Override
  public void drawStatistics(double[] point, UniformRandomProvider random, double[] statistics) {
    double theta = LogSpace.logistic(point[0]);
    double logFailure = Math.log1p(-theta / (2 + theta));
    // A binomial draw, by skipping over the geometric gaps between successes.
    statistics[0] = -1;
    for (double trial = 0; trial <= mixed; statistics[0]++) {
      trial += 1 + Math.floor(Variates.exponential(random) / -logFailure);
    }
  }

  @Override
  public double completeLogLikelihood(double[] point, double[] statistics) {
    return logOdds(point, statistics[0] + towards, against);
  }

  @Override
  public void maximise(double[] statistics, double[] point) {
    point[0] = LogSpace.logit(maximiser(statistics[0]));
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public List<Variable> list() {
    return THETA.coordinates();
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> values[0] = LogSpace.logistic(point[0]);
  }

  @Override
  public void assign(Space space, Map<String, Double> values, double[] point) {
    double[] theta = {LogSpace.logistic(point[0])};
    Variables.super.assign(THETA, values, theta);
    if (!(theta[0] > 0 && theta[0] < 1)) {
      throw new InputException("theta must start between 0 and 1, not at " + theta[0] + ".");
    }
    point[0] = LogSpace.logit(theta[0]);
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return Optional.of(moments);
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    return Optional.of(
        theta ->
            theta > 0 && theta < 1
                ? Math.exp(logLikelihood(new double[] {LogSpace.logit(theta)}) - logEvidence)
                : 0);
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(logEvidence);
  }

  @Override
  public OptionalDouble optimum(int variable) {
    return OptionalDouble.of(optimum);
  }

  @Override
  public Map<String, String> facts() {
    return Map.of(
        "Maximum-likelihood theta, by exact EM", String.format(Locale.ROOT, "%.7g", optimum));
  }
}

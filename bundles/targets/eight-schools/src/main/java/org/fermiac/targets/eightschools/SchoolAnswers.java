package org.fermiac.targets.eightschools;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.distributions.MixtureMoments;

/** Given tau everything is Gaussian, which leaves one integral for the trapezoid rule. */
final class SchoolAnswers implements KnownAnswers {
  private static final double STEP = 0.1;

  private final List<Given> nodes =
      IntStream.rangeClosed(-300, 120).mapToObj(k -> given(k * STEP)).toList();
  private final double evidence = STEP * nodes.stream().mapToDouble(Given::density).sum();

  /** The posterior of mu given tau, and the joint density of log tau and the data. */
  private record Given(double tau, double density, double muMean, double muVariance) {
    double mean(int variable) {
      return switch (variable) {
        case 0 -> muMean;
        case 1 -> tau;
        default -> muMean + trust(variable) * (EightSchools.estimate(variable - 2) - muMean);
      };
    }

    double variance(int variable) {
      return switch (variable) {
        case 0 -> muVariance;
        case 1 -> 0;
        default ->
            trust(variable) * Math.pow(EightSchools.error(variable - 2), 2)
                + Math.pow(1 - trust(variable), 2) * muVariance;
      };
    }

    /** The weight of a school's own estimate in the mean of its effect. */
    private double trust(int variable) {
      return tau * tau / (tau * tau + Math.pow(EightSchools.error(variable - 2), 2));
    }
  }

  /** Updates mu with one school at a time. */
  private static Given given(double logTau) {
    double tau = Math.exp(logTau);
    double mean = 0;
    double variance = EightSchools.PRIOR_SCALE * EightSchools.PRIOR_SCALE;
    double density = Math.exp(EightSchools.logPriorOfLogTau(logTau));
    for (int j = 0; j < EightSchools.SCHOOLS; j++) {
      double total = variance + tau * tau + Math.pow(EightSchools.error(j), 2);
      density *= normal(EightSchools.estimate(j), mean, total);
      mean += variance / total * (EightSchools.estimate(j) - mean);
      variance *= 1 - variance / total;
    }
    return new Given(tau, density, mean, variance);
  }

  private static double normal(double x, double mean, double variance) {
    return Math.exp(Normal.logDensity((x - mean) / Math.sqrt(variance))) / Math.sqrt(variance);
  }

  @Override
  public Optional<Moments> moments(int variable) {
    MixtureMoments sums = new MixtureMoments();
    nodes.forEach(node -> sums.add(node.density(), node.mean(variable), node.variance(variable)));
    return Optional.of(sums.moments());
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    if (variable == 1) {
      return Optional.of(tau -> tau > 0 ? given(Math.log(tau)).density() / (tau * evidence) : 0);
    }
    return Optional.of(
        x ->
            STEP
                / evidence
                * nodes.stream()
                    .mapToDouble(
                        node ->
                            node.density()
                                * normal(x, node.mean(variable), node.variance(variable)))
                    .sum());
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(Math.log(evidence));
  }
}

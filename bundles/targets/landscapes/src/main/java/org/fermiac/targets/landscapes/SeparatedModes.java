package org.fermiac.targets.landscapes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.MixtureMoments;
import org.fermiac.numerics.weights.Weights;

/** A normalised mixture. Its prior is a Gaussian that spans the modes; its likelihood, the rest. */
final class SeparatedModes extends Landscape implements Normalised, ExactDraws, PriorAndLikelihood {
  private static final double PRIOR_SD = 3;

  private final double[] weights;
  private final double[] centres;
  private final double reach;

  SeparatedModes(int dimension, double[] weights, double separation) {
    super(dimension);
    this.weights = weights;
    centres = new double[weights.length];
    Arrays.setAll(centres, k -> separation * (k - 0.5 * (weights.length - 1)));
    reach = PRIOR_SD + centres[centres.length - 1];
  }

  /** Writes each mode's probability given the first coordinate, and returns its log density. */
  private double shares(double first, double[] shares) {
    Arrays.setAll(shares, k -> Math.log(weights[k]) + Normal.logDensity(first - centres[k]));
    return LogSpace.normalise(shares, shares);
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    double[] shares = new double[weights.length];
    double sum = shares(point[0], shares);
    gradient[0] = Vectors.dot(shares, centres) - point[0];
    for (int i = 1; i < point.length; i++) {
      sum += Normal.logDensity(point[i]);
      gradient[i] = -point[i];
    }
    return sum;
  }

  @Override
  public double logLikelihood(double[] point) {
    return logDensity(point) - logPrior(point);
  }

  @Override
  public double logPrior(double[] point) {
    return logPrior(point, new double[point.length]);
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      double sd = priorSd(i);
      sum += Normal.logDensity(point[i] / sd) - Math.log(sd);
      gradient[i] = -point[i] / (sd * sd);
    }
    return sum;
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> priorSd(i) * Normal.quantile(uniforms[i]));
  }

  private double priorSd(int coordinate) {
    return coordinate == 0 ? reach : PRIOR_SD;
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    Arrays.setAll(point, i -> priorSd(i) * random.nextDouble(-1.25, 1.25));
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    Variates.normal(random, point);
    point[0] += centres[Weights.choose(random, weights)];
  }

  @Override
  public Variables variables() {
    int d = space().dimension();
    List<String> labels =
        IntStream.rangeClosed(1, weights.length).mapToObj(Integer::toString).toList();
    List<Variable> list =
        Stream.concat(space().coordinates().stream(), Stream.of(Variable.finite("mode", labels)))
            .toList();
    return new Variables() {
      @Override
      public List<Variable> list() {
        return list;
      }

      @Override
      public int parameters() {
        return d;
      }

      @Override
      public Mapper newMapper() {
        double[] shares = new double[weights.length];
        return (point, random, values) -> {
          System.arraycopy(point, 0, values, 0, d);
          values[d] =
              Double.isFinite(shares(point[0], shares))
                  ? 1 + Weights.choose(random, shares)
                  : Double.NaN;
        };
      }
    };
  }

  @Override
  public Optional<Moments> moments(int variable) {
    MixtureMoments sums = new MixtureMoments();
    boolean isLabel = variable == space().dimension();
    for (int k = 0; k < weights.length; k++) {
      sums.add(weights[k], isLabel ? k + 1 : variable == 0 ? centres[k] : 0, isLabel ? 0 : 1);
    }
    return Optional.of(sums.moments());
  }

  @Override
  public Optional<double[]> probabilities(int variable) {
    return variable == space().dimension() ? Optional.of(weights.clone()) : Optional.empty();
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    return variable == space().dimension()
        ? Optional.empty()
        : Optional.of(
            x ->
                Math.exp(
                    variable == 0 ? shares(x, new double[weights.length]) : Normal.logDensity(x)));
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }
}

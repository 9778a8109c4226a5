package org.fermiac.targets.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Names;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Bounds;
import org.fermiac.core.capability.DistributionFunction;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;

/** Independent coordinates. A single distribution is the product of one. */
final class ProductModel
    implements Model,
        Variables,
        KnownAnswers,
        Normalised,
        ExactDraws,
        QuantileFunction,
        Bounds,
        DistributionFunction {
  /** Starts are uniform between the quantiles this far from each end. */
  private static final double START_TAIL = 0.001;

  private final Univariate[] factors;
  private final Space space;
  private final List<Variable> variables;

  ProductModel(List<Univariate> factors, IntFunction<String> names) {
    this.factors = factors.toArray(Univariate[]::new);
    space =
        Space.of(
            IntStream.range(0, factors.size())
                .mapToObj(i -> factors.get(i).coordinate(names.apply(i)))
                .toList());
    variables =
        IntStream.range(0, factors.size())
            .mapToObj(i -> factors.get(i).variable(names.apply(i)))
            .toList();
  }

  /** The one variable {@code x}. */
  static Model of(Univariate distribution) {
    return new ProductModel(List.of(distribution), i -> "x");
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return point -> {
      double sum = 0;
      for (int i = 0; i < factors.length; i++) {
        sum += factors[i].logDensity(point[i]);
      }
      return sum;
    };
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    boolean withheld =
        (capability == Bounds.class && space.isFinite())
            || (capability == DistributionFunction.class
                && (factors.length > 1 || space.isFinite()));
    return withheld ? Optional.empty() : Model.super.as(capability);
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    for (int i = 0; i < factors.length; i++) {
      // A sine crowds the levels towards both ends, which spreads starts into the tails.
      double level = Math.pow(Math.sin(Math.PI / 2 * random.nextDouble()), 2);
      point[i] = factors[i].quantile(START_TAIL + (1 - 2 * START_TAIL) * level);
    }
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    for (int i = 0; i < factors.length; i++) {
      point[i] = factors[i].draw(random);
    }
  }

  @Override
  public void quantile(double[] uniforms, double[] point) {
    for (int i = 0; i < factors.length; i++) {
      point[i] = factors[i].quantile(uniforms[i]);
    }
  }

  @Override
  public double cumulative(double x) {
    return factors[0].cumulative(x);
  }

  @Override
  public double lower(int coordinate) {
    return factors[coordinate].lower();
  }

  @Override
  public double upper(int coordinate) {
    return factors[coordinate].upper();
  }

  @Override
  public Variables variables() {
    return variables.equals(space.coordinates()) ? Variables.of(space) : this;
  }

  @Override
  public List<Variable> list() {
    return variables;
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> Arrays.setAll(values, i -> factors[i].value(point[i]));
  }

  @Override
  public Optional<Moments> moments(int variable) {
    return Optional.of(factors[variable].moments())
        .filter(moments -> !Double.isNaN(moments.mean()));
  }

  @Override
  public Optional<double[]> probabilities(int variable) {
    return factors[variable].probabilities();
  }

  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    return factors[variable].density();
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }

  @Override
  public List<Finding> findings() {
    List<String> heavy =
        IntStream.range(0, factors.length)
            .filter(
                i ->
                    factors[i].density().isPresent()
                        && Double.isNaN(factors[i].moments().variance()))
            .mapToObj(i -> variables.get(i).name())
            .toList();
    return heavy.isEmpty()
        ? List.of()
        : List.of(
            Finding.warning(
                    Names.list(heavy)
                        + ": the distribution has no finite variance, so a mean's standard error means nothing. Read the quantiles instead.")
                .about(heavy));
  }
}

package org.fermiac.targets.distribution;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.AbstractIntegerDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.InputException;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.weights.AliasTable;
import org.fermiac.numerics.weights.CumulativeTable;

/**
 * A table of probabilities. With few states the coordinate is a state's index. With many it is a
 * real number whose whole part is the index, which spares every report a line for each state.
 */
final class Discrete implements Univariate {
  private static final int MOST_NAMED = 200;
  private static final int MOST_STATES = 2_000_000;

  /** An endless tail is cut where no uniform double could select it. */
  private static final double LOG_UNREACHABLE = -42;

  private final List<String> states;
  private final int first;
  private final double[] probabilities;
  private final double[] below;
  private final CumulativeTable search;
  private final ToIntFunction<UniformRandomProvider> generator;
  private final Variable named;

  private Discrete(List<String> states, int first, double[] probabilities, boolean alias) {
    this.states = states;
    this.first = first;
    this.probabilities = probabilities;
    below = new double[probabilities.length];
    for (int i = 1; i < below.length; i++) {
      below[i] = below[i - 1] + probabilities[i - 1];
    }
    search = new CumulativeTable(probabilities);
    generator = alias ? new AliasTable(probabilities)::draw : search::draw;
    named = states.isEmpty() ? Variable.real("x") : Variable.finite("x", states);
  }

  static Discrete categorical(List<String> states, double[] probabilities, boolean alias) {
    return new Discrete(states, 0, probabilities, alias);
  }

  /** Tabulates a distribution with one mode, outwards from its mean. */
  static Discrete of(AbstractIntegerDistribution distribution) {
    int lower = distribution.getSupportLowerBound();
    int upper = distribution.getSupportUpperBound();
    double cut = upper == Integer.MAX_VALUE ? LOG_UNREACHABLE : Math.log(Double.MIN_NORMAL);
    int from = (int) Math.max(lower, Math.min(upper, Math.rint(distribution.getNumericalMean())));
    int to = from;
    while (from > lower && to - from < MOST_STATES && distribution.logProbability(from - 1) > cut) {
      from--;
    }
    while (to < upper && to - from < MOST_STATES && distribution.logProbability(to + 1) > cut) {
      to++;
    }
    if (to - from >= MOST_STATES || to == Integer.MAX_VALUE) {
      throw new InputException(
          "This distribution spreads over more than "
              + MOST_STATES
              + " whole numbers, or past the largest. Use a continuous one in its place.");
    }
    return from(
        from,
        from == to
            ? new double[1]
            : IntStream.rangeClosed(from, to).mapToDouble(distribution::logProbability).toArray());
  }

  /** Consecutive whole numbers with these log weights. */
  static Discrete from(int from, double[] logWeights) {
    int to = from + logWeights.length - 1;
    double[] probabilities = new double[logWeights.length];
    LogSpace.normalise(logWeights, probabilities);
    List<String> names =
        probabilities.length > MOST_NAMED
            ? List.of()
            : IntStream.rangeClosed(from, to).mapToObj(Integer::toString).toList();
    return new Discrete(names, from, probabilities, true);
  }

  @Override
  public Variable coordinate(String name) {
    return states.isEmpty() ? Variable.real(name + ".offset") : Variable.finite(name, states);
  }

  @Override
  public Variable variable(String name) {
    return states.isEmpty() ? Variable.real(name) : Variable.finite(name, states);
  }

  @Override
  public double value(double x) {
    return states.isEmpty() ? first + (double) index(x) : named.value((int) x);
  }

  private int index(double x) {
    return Math.max(0, Math.min(probabilities.length - 1, (int) x));
  }

  @Override
  public double lower() {
    return 0;
  }

  @Override
  public double upper() {
    return probabilities.length;
  }

  @Override
  public double logDensity(double x) {
    return x >= 0 && x <= upper() ? Math.log(probabilities[index(x)]) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double cumulative(double x) {
    int i = index(x);
    return x <= 0 ? 0 : x >= upper() ? 1 : below[i] + (x - i) * probabilities[i];
  }

  @Override
  public double quantile(double u) {
    int i = search.quantile(u);
    return states.isEmpty() ? within(i, (u - below[i]) / probabilities[i]) : i;
  }

  @Override
  public double draw(UniformRandomProvider random) {
    int i = generator.applyAsInt(random);
    return states.isEmpty() ? within(i, random.nextDouble()) : i;
  }

  private static double within(int index, double fraction) {
    return Math.min(index + Math.max(0, fraction), Math.nextDown(index + 1.0));
  }

  @Override
  public Moments moments() {
    double mean = expectation(i -> value(i));
    return Moments.central(
        mean,
        expectation(i -> Math.pow(value(i) - mean, 2)),
        expectation(i -> Math.pow(value(i) - mean, 3)),
        expectation(i -> Math.pow(value(i) - mean, 4)));
  }

  private double expectation(IntToDoubleFunction ofIndex) {
    return IntStream.range(0, probabilities.length)
        .mapToDouble(i -> probabilities[i] * ofIndex.applyAsDouble(i))
        .sum();
  }

  @Override
  public Optional<double[]> probabilities() {
    return states.isEmpty() ? Optional.empty() : Optional.of(probabilities.clone());
  }

  @Override
  public Optional<DoubleUnaryOperator> density() {
    return Optional.empty();
  }
}

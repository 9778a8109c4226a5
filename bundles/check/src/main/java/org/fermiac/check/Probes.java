package org.fermiac.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.check.Probe.Source;
import org.fermiac.core.Estimate;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.chains.ChainStatistics;

/**
 * The quantities by which draws are judged on one testbed: known moments and probabilities and,
 * where exact draws are to be had, bounded functions that see tails, dependence and the log
 * density.
 */
final class Probes {
  private static final int MOST_VARIABLES = 5;
  private static final int MOST_STATES = 8;
  private static final int PILOT = 5_000;
  private static final int REFERENCE = 150_000;

  /** The frequency of a rarer state would be too far from normal. */
  private static final double RAREST = 0.02;

  final Observer observer;
  private final Testbed testbed;
  private final UniformRandomProvider random;
  private final List<Probe> probes = new ArrayList<>();
  private final double[][] pilot;

  Probes(Testbed testbed, UniformRandomProvider random) {
    this.testbed = testbed;
    this.random = random;
    observer = new Observer(testbed.model(), random);
    List<double[]> drawn = new ArrayList<>();
    drawExactly(testbed.exact().isPresent() ? PILOT : 0, observed -> drawn.add(observed.clone()));
    pilot = drawn.toArray(double[][]::new);
    List<Variable> variables = testbed.model().variables().list();
    int count = Math.min(MOST_VARIABLES, variables.size());
    int previous = -1;
    for (int k = 0; k < count; k++) {
      int index = k * (variables.size() - 1) / Math.max(1, count - 1);
      Variable variable = variables.get(index);
      if (variable.isFinite()) {
        addStates(variable, index);
      } else {
        addMoments(variable.name(), index);
        addQuantiles(variable.name(), index, 0.1, 0.5, 0.9);
      }
      if (previous >= 0) {
        addDependence(variables.get(previous).name() + " and " + variable.name(), previous, index);
      }
      previous = index;
    }
    addLogDensity();
  }

  List<Probe> list() {
    return probes;
  }

  /**
   * Each probe's true mean. Those from exact draws are made afresh, so that stages are independent.
   */
  List<Estimate> truths(int growth) {
    RunningMoments reference = new RunningMoments(probes.size());
    double[] values = new double[probes.size()];
    drawExactly(
        pilot.length > 0 ? growth * REFERENCE : 0,
        observed -> reference.add(evaluate(observed, values)));
    return IntStream.range(0, probes.size())
        .mapToObj(
            k ->
                probes.get(k).source() == Source.EXACT_DRAWS
                    ? new Estimate(
                        reference.mean(k),
                        Math.sqrt(reference.variance(k) / (double) reference.count()))
                    : probes.get(k).truth())
        .toList();
  }

  double[] evaluate(double[] observed, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = probes.get(k).function().applyAsDouble(observed);
    }
    return into;
  }

  private void drawExactly(int count, Consumer<double[]> each) {
    if (count > 0) {
      ExactDraws exact = testbed.newExactDraws();
      double[] point = new double[testbed.model().space().dimension()];
      for (int i = 0; i < count; i++) {
        exact.draw(random, point);
        each.accept(observer.observe(point));
      }
    }
  }

  private void addStates(Variable variable, int index) {
    Optional<double[]> known = testbed.known().probabilities(index);
    int states = variable.states().size();
    for (int state = states == 2 ? 1 : 0; state < Math.min(states, MOST_STATES); state++) {
      String name = "the probability of " + variable.name() + " = " + variable.states().get(state);
      double value = variable.value(state);
      ToDoubleFunction<double[]> indicator = observed -> observed[index] == value ? 1 : 0;
      if (known.isEmpty()) {
        addPiloted(name, indicator, Math.sqrt(RAREST));
      } else if (known.get()[state] >= RAREST && known.get()[state] <= 1 - RAREST) {
        double p = known.get()[state];
        probes.add(
            new Probe(
                name, Source.KNOWN_MEAN, indicator, new Estimate(p, 0), Math.sqrt(p * (1 - p))));
      }
    }
  }

  private void addMoments(String name, int index) {
    Moments moments =
        testbed
            .known()
            .moments(index)
            .filter(known -> known.variance() > 0 && Double.isFinite(known.variance()))
            .orElse(null);
    if (moments == null) {
      if (pilot.length > 0) {
        ToDoubleFunction<double[]> clipped = clipped(index);
        double median = quantile(index, 0.5);
        addPiloted("the mean of " + name, clipped, 0);
        addPiloted(
            "the mean squared distance of " + name + " from its median",
            observed -> Math.pow(clipped.applyAsDouble(observed) - median, 2),
            0);
      }
      return;
    }
    double mean = moments.mean();
    double share = 1 / Math.sqrt(moments.referenceDraws());
    double sd = Math.sqrt(moments.variance());
    probes.add(
        new Probe(
            "the mean of " + name,
            Source.KNOWN_MEAN,
            observed -> observed[index],
            new Estimate(mean, share * sd),
            sd));
    if (Double.isFinite(moments.varianceOfSquare())) {
      ToDoubleFunction<double[]> square =
          observed -> (observed[index] - mean) * (observed[index] - mean);
      double scale =
          Math.max(
              Math.sqrt(2) * moments.variance(),
              pilot.length > 0 ? Math.sqrt(Vectors.variance(onPilot(square))) : 0);
      probes.add(
          new Probe(
              "the variance of " + name,
              Source.KNOWN_SPREAD,
              square,
              new Estimate(moments.variance(), share * scale),
              scale));
    }
  }

  private void addQuantiles(String name, int index, double... levels) {
    for (int k = 0; k < levels.length && pilot.length > 0; k++) {
      double cut = quantile(index, levels[k]);
      addPiloted(
          "the probability that " + name + " is below " + Words.number(cut),
          observed -> observed[index] < cut ? 1 : 0,
          Math.sqrt(RAREST));
    }
  }

  private void addDependence(String names, int first, int second) {
    if (pilot.length > 0) {
      double firstMedian = quantile(first, 0.5);
      double secondMedian = quantile(second, 0.5);
      addPiloted(
          "the probability that " + names + " lie on the same side of their medians",
          observed -> (observed[first] < firstMedian) == (observed[second] < secondMedian) ? 1 : 0,
          Math.sqrt(RAREST));
    }
  }

  private void addLogDensity() {
    int index = observer.logDensityIndex();
    if (pilot.length > 0) {
      addPiloted("the mean log density", clipped(index), 1e-6);
      if (testbed.model().space().isContinuous()
          && quantile(index, 0.9) - quantile(index, 0.1) > 1e-6) {
        addQuantiles("the log density", index, 0.05, 0.8);
      }
    }
  }

  private void addPiloted(String name, ToDoubleFunction<double[]> function, double leastScale) {
    double[] values = onPilot(function);
    double scale = Math.sqrt(Vectors.variance(values));
    if (scale > leastScale) {
      probes.add(
          new Probe(
              name,
              Source.EXACT_DRAWS,
              function,
              new Estimate(Vectors.mean(values), scale / Math.sqrt(values.length)),
              scale));
    }
  }

  /** Bounded, so that its mean is close to normal whatever the tails. */
  private ToDoubleFunction<double[]> clipped(int index) {
    double low = quantile(index, 0.002);
    double high = quantile(index, 0.998);
    return observed -> Math.max(low, Math.min(high, observed[index]));
  }

  private double quantile(int index, double p) {
    return ChainStatistics.of(onPilot(observed -> observed[index])).quantile(p);
  }

  private double[] onPilot(ToDoubleFunction<double[]> function) {
    return Arrays.stream(pilot).mapToDouble(function).toArray();
  }
}

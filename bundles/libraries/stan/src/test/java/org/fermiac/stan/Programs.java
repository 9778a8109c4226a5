package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.capability.Gradient;
import org.fermiac.stan.backend.Evaluator;
import org.fermiac.stan.data.Data;
import org.fermiac.stan.ir.Backend;
import org.fermiac.stan.passes.Pass;
import org.fermiac.stan.passes.Pipeline;

/** Opens programs for tests, and compares their densities. */
final class Programs {
  static final Backend COMPILER = new Pipeline(EnumSet.allOf(Pass.class));
  static final Backend EVALUATOR = new Evaluator();

  private Programs() {}

  static Model model(String program, String json, Backend backend) {
    return StanProgram.parse(program, "test.stan")
        .model(Data.json(json, "test.json"), backend, 1, line -> {});
  }

  static Model model(String program, String json) {
    return model(program, json, COMPILER);
  }

  static Model model(String program) {
    return model(program, "{}");
  }

  /** The log density, followed by its gradient. */
  static double[] evaluate(Model model, double... point) {
    return evaluate(model.as(Gradient.class).orElseThrow(), point);
  }

  static double[] evaluate(Gradient density, double... point) {
    double[] gradient = new double[point.length];
    double logDensity = density.logDensity(point, gradient);
    return DoubleStream.concat(DoubleStream.of(logDensity), Arrays.stream(gradient)).toArray();
  }

  static double[] values(Model model, double... point) {
    double[] values = new double[model.variables().list().size()];
    model.variables().newMapper().map(point, new SplittableRandom(1)::nextLong, values);
    return values;
  }

  /** As {@link #evaluate}, by five-point differences. */
  static double[] byDifferences(Model model, double step, double... point) {
    Density density = model.newDensity();
    double[] result = new double[point.length + 1];
    result[0] = density.logDensity(point);
    for (int i = 0; i < point.length; i++) {
      for (int k : new int[] {-2, -1, 1, 2}) {
        double[] moved = point.clone();
        moved[i] += k * step;
        result[i + 1] +=
            density.logDensity(moved) * (Math.abs(k) == 1 ? 8.0 * k : -0.5 * k) / (12 * step);
      }
    }
    return result;
  }

  /** Compares results of {@link #evaluate}: the gradient relative to its largest element. */
  static void assertAgree(String what, double[] actual, double[] expected, double tolerance) {
    assertThat(actual[0])
        .as("log density of %s", what)
        .isCloseTo(expected[0], within(tolerance * Math.max(1, Math.abs(expected[0]))));
    double scale = Arrays.stream(expected).skip(1).map(Math::abs).reduce(1, Math::max);
    assertThat(scale).as("gradient of %s", what).isFinite();
    for (int i = 1; i < expected.length; i++) {
      assertThat(actual[i])
          .as("derivative %d of %s", i, what)
          .isCloseTo(expected[i], within(tolerance * scale));
    }
  }

  static double[] randomPoint(Model model, long seed) {
    return new SplittableRandom(seed).doubles(model.space().dimension(), -1, 1).toArray();
  }
}

package org.fermiac.targets.curved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Moments;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BentGaussianTest {
  private static final int DRAWS = 50_000;

  static Stream<BentGaussian> shapes() {
    return Stream.of(new Banana(3, 1.5, 0.4), new Funnel(3, 0.7));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theGradientIsTheDensitysSlope(BentGaussian shape) {
    double[] point = {0.8, -1.1, 0.4};
    double[] gradient = new double[3];
    double[] expected = new double[3];
    assertThat(shape.logDensity(point, gradient))
        .isEqualTo(Objective.byDifferences(shape::logDensity).valueAndGradient(point, expected));
    assertThat(gradient).containsExactly(expected, within(1e-6));
  }

  @Test
  void theDensityIntegratesToOne() {
    for (BentGaussian shape : List.of(new Banana(2, 1.5, 0.4), new Funnel(2, 0.7))) {
      double sum = 0;
      for (int i = -100; i <= 100; i++) {
        for (int j = -400; j <= 400; j++) {
          sum += Math.exp(shape.logDensity(new double[] {i / 10.0, j / 10.0})) / 100;
        }
      }
      assertThat(sum).isCloseTo(1, within(1e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theKnownMomentsAreThoseOfTheMarginalDensity(BentGaussian shape) {
    for (int variable = 0; variable < 3; variable++) {
      DoubleUnaryOperator density = shape.marginalDensity(variable).orElseThrow();
      double[] raw = new double[5];
      for (int k = -160; k <= 200; k++) {
        double x = k / 4.0;
        double mass = density.applyAsDouble(x) / 4;
        Arrays.setAll(raw, power -> raw[power] + mass * Math.pow(x, power));
      }
      Moments known = shape.moments(variable).orElseThrow();
      assertThat(raw[1]).isCloseTo(known.mean(), within(1e-5));
      assertThat(raw[2]).isCloseTo(known.secondMoment(), withinPercentage(0.01));
      assertThat(raw[4] - raw[2] * raw[2])
          .isCloseTo(known.varianceOfSquare(), withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void exactDrawsHaveTheKnownMoments(BentGaussian shape) {
    UniformRandomProvider random = new SplitMix64(2L);
    RunningMoments sample = new RunningMoments(3);
    double[] point = new double[3];
    for (int n = 0; n < DRAWS; n++) {
      shape.draw(random, point);
      sample.add(point);
    }
    for (int i = 0; i < 3; i++) {
      Moments known = shape.moments(i).orElseThrow();
      assertThat(sample.mean(i)).isCloseTo(0, within(4 * Math.sqrt(known.variance() / DRAWS)));
      assertThat(sample.variance(i))
          .isCloseTo(known.variance(), within(4 * Math.sqrt(known.varianceOfSquare() / DRAWS)));
    }
  }
}

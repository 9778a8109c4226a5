package org.fermiac.targets.eightschools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.numerics.optimise.Objective;
import org.fermiac.numerics.weights.MeanWeight;
import org.fermiac.numerics.weights.WeightedSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EightSchoolsTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theGradientIsTheDensitysSlope(boolean centred) {
    EightSchools model = new EightSchools(centred);
    double[] point = new SplittableRandom(1).doubles(10, -2, 2).toArray();
    double[] gradient = new double[10];
    double[] expected = new double[10];
    assertThat(model.logDensity(point, gradient))
        .isEqualTo(Objective.byDifferences(model::logDensity).valueAndGradient(point, expected));
    assertThat(gradient).containsExactly(expected, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theKnownAnswersAgreeWithWeightedDrawsFromThePrior(boolean centred) {
    EightSchools model = new EightSchools(centred);
    UniformRandomProvider random = new SplittableRandom(2)::nextLong;
    double[][] values = new double[50_000][10];
    double[] weights = new double[values.length];
    MeanWeight evidence = new MeanWeight();
    double[] point = new double[10];
    for (int n = 0; n < values.length; n++) {
      model.priorQuantile(random.doubles(10).toArray(), point);
      model.newMapper().map(point, random, values[n]);
      evidence.add(model.logLikelihood(point));
      weights[n] = Math.exp(model.logLikelihood(point));
    }
    KnownAnswers known = model.as(KnownAnswers.class).orElseThrow();
    assertThat(known.logEvidence().orElseThrow())
        .isCloseTo(evidence.logMean().value(), within(4 * evidence.logMean().standardError()));
    for (int i = 0; i < 10; i++) {
      int variable = i;
      Moments moments = known.moments(i).orElseThrow();
      var first =
          new WeightedSample(
              Arrays.stream(values).mapToDouble(v -> v[variable]).toArray(), weights);
      var second =
          new WeightedSample(
              Arrays.stream(values).mapToDouble(v -> v[variable] * v[variable]).toArray(), weights);
      assertThat(moments.mean()).isCloseTo(first.mean(), within(4 * first.standardError()));
      assertThat(moments.secondMoment())
          .isCloseTo(second.mean(), within(4 * second.standardError()));
    }
  }

  @Test
  void startingValuesAreInTheUsersTerms() {
    EightSchools model = new EightSchools(false);
    double[] point = new double[10];
    model.assign(model.space(), Map.of("mu", 1.0, "tau", 2.0, "theta[1]", 7.0), point);
    assertThat(point).startsWith(1, Math.log(2), 3);
    assertThatThrownBy(() -> model.assign(model.space(), Map.of("tau", 0.0), point))
        .hasMessageContaining("above 0");
  }
}

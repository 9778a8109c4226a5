package org.fermiac.numerics.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
  private static final double[] WEIGHTS = {0, 5, 0.5, 0, 3, 1.5, 0};
  private final UniformRandomProvider random = new SplitMix64(3);

  private static void assertProportional(int[] counts) {
    int n = Arrays.stream(counts).sum();
    for (int i = 0; i < counts.length; i++) {
      double p = WEIGHTS[i] / 10;
      assertThat((double) counts[i]).isCloseTo(n * p, within(4 * Math.sqrt(n * p * (1 - p))));
    }
  }

  @ParameterizedTest
  @EnumSource(Resampling.class)
  void resamplingIsUnbiased(Resampling scheme) {
    int[] ancestors = new int[7];
    int[] counts = new int[WEIGHTS.length];
    for (int repeat = 0; repeat < 20_000; repeat++) {
      scheme.resample(random, WEIGHTS, ancestors);
      for (int ancestor : ancestors) {
        counts[ancestor]++;
      }
    }
    assertThat(ancestors).isSorted();
    assertProportional(counts);
  }

  @ParameterizedTest
  @EnumSource(names = {"SYSTEMATIC", "STRATIFIED", "RESIDUAL"})
  void equalWeightsKeepEveryParticle(Resampling scheme) {
    int[] ancestors = new int[4];
    scheme.resample(random, new double[] {2, 2, 2, 2}, ancestors);
    assertThat(ancestors).containsExactly(0, 1, 2, 3);
  }

  @Test
  void singleChoicesAreProportional() {
    AliasTable table = new AliasTable(WEIGHTS);
    int[] byAlias = new int[WEIGHTS.length];
    int[] byScan = new int[WEIGHTS.length];
    for (int i = 0; i < 100_000; i++) {
      byAlias[table.draw(random)]++;
      byScan[Weights.choose(random, WEIGHTS)]++;
    }
    assertProportional(byAlias);
    assertProportional(byScan);
    assertThatThrownBy(() -> new AliasTable(new double[3])).hasMessageContaining("sum to 0");
  }

  @Test
  void equalWeightsGiveTheUsualEstimates() {
    WeightedSample sample =
        new WeightedSample(new double[] {4, 1, Double.NaN, 3, 2}, new double[] {7, 7, 0, 7, 7});
    assertThat(sample.mean()).isEqualTo(2.5);
    assertThat(sample.variance()).isCloseTo(5.0 / 3, within(1e-14));
    assertThat(sample.standardError()).isCloseTo(Math.sqrt(5.0 / 12), within(1e-14));
    assertThat(DoubleStream.of(0, 0.3, 0.5, 1).map(sample::quantile))
        .containsExactly(1.0, 2.0, 2.5, 4.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.9})
  void paretoWeightsRevealTheirShape(double shape) {
    double[] logWeights =
        DoubleStream.generate(() -> shape * Variates.exponential(random)).limit(100_000).toArray();
    double standardError = (1 + shape) / Math.sqrt(3 * Math.sqrt(logWeights.length));
    assertThat(ParetoSmoothing.of(logWeights).k()).isCloseTo(shape, within(4 * standardError));
  }

  @Test
  void degenerateTailsAreToldApart() {
    assertThat(ParetoSmoothing.of(new double[100]).k()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(ParetoSmoothing.of(new double[20]).k()).isNaN();
    assertThat(ParetoSmoothing.of(IntStream.range(0, 100).mapToDouble(i -> 1e3 * i).toArray()).k())
        .isEqualTo(Double.POSITIVE_INFINITY);
  }
}

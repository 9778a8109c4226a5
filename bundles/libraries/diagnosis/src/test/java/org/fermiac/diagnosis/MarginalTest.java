package org.fermiac.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarginalTest {
  private final UniformRandomProvider random = new SplitMix64(5);

  private double[] normals(int count) {
    return DoubleStream.generate(() -> Variates.normal(random)).limit(count).toArray();
  }

  /** Over 400 repeats the mean squared error has a relative error of √(2/400) = 7%. */
  private static void assertErrorsAreCalibrated(Supplier<Run> runs, double truth) {
    double actual = 0;
    double stated = 0;
    for (int repeat = 0; repeat < 400; repeat++) {
      Marginal marginal = Marginal.of(runs.get(), 0);
      actual += Math.pow(marginal.mean() - truth, 2);
      stated += Math.pow(marginal.mcse(), 2);
    }
    assertThat(actual / stated).isCloseTo(1, within(0.28));
  }

  @Test
  void independentDrawsAreWorthTheirNumber() {
    Marginal marginal =
        Marginal.of(new ArrayRun(OutputKind.INDEPENDENT).add("x", normals(500), normals(300)), 0);
    assertThat(marginal.essBulk()).isEqualTo(800);
    assertThat(marginal.essTail()).isEqualTo(800);
    assertThat(marginal.mcse()).isCloseTo(marginal.sd() / Math.sqrt(800), within(1e-14));
    assertThat(marginal.rhat()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void weightedErrorsAreCalibrated(boolean plain) {
    assertErrorsAreCalibrated(
        () -> {
          double[] x = normals(400);
          return new ArrayRun(OutputKind.WEIGHTED)
              .add("x", x)
              .addStatistic(
                  Statistics.LOG_WEIGHT, Arrays.stream(x).map(z -> 0.5 * z - 0.125).toArray())
              .setTraits(plain ? Set.of(Trait.PLAIN_WEIGHTS) : Set.of());
        },
        0.5);
  }

  @Test
  void stratifiedGroupsHaveCalibratedErrors() {
    assertErrorsAreCalibrated(
        () ->
            new ArrayRun(OutputKind.INDEPENDENT)
                .add(
                    "x",
                    IntStream.range(0, 400)
                        .mapToDouble(i -> (Math.floorDiv(i, 8) + random.nextDouble()) / 50)
                        .toArray())
                .addStatistic(
                    Statistics.GROUP, IntStream.range(0, 400).mapToDouble(i -> i % 8).toArray()),
        0.5);
  }

  /** Ideal nested sampling: with likelihood exp(−100 X) in the prior volume X, 100 X has mean 1. */
  @Test
  void nestedSamplingAllowsForItsUnknownVolumes() {
    int live = 50;
    assertErrorsAreCalibrated(
        () -> {
          double[] x =
              DoubleStream.iterate(100, v -> v * Math.exp(-Variates.exponential(random) / live))
                  .skip(1)
                  .limit(800)
                  .toArray();
          return new ArrayRun(OutputKind.WEIGHTED)
              .add("x", x)
              .addStatistic(
                  Statistics.LOG_WEIGHT,
                  IntStream.range(0, x.length)
                      .mapToDouble(i -> -x[i] + i * Math.log1p(-1.0 / live))
                      .toArray())
              .addStatistic(Statistics.SHRINKAGE, Arrays.stream(x).map(v -> 1.0 / live).toArray());
        },
        1);
  }

  @Test
  void walkersThatMoveTogetherCountOnce() {
    double[] shared = normals(4000);
    double[] rows =
        IntStream.range(0, 40_000)
            .mapToDouble(i -> shared[i / 10] + 0.01 * Variates.normal(random))
            .toArray();
    Marginal marginal =
        Marginal.of(new ArrayRun(OutputKind.ENSEMBLE).setWalkers(10).add("x", rows), 0);
    assertThat(marginal.essBulk()).isCloseTo(4000, withinPercentage(20));
    assertThat(marginal.mcse()).isCloseTo(1 / Math.sqrt(4000), withinPercentage(15));
  }

  @Test
  void walkersThatStayApartAreWorthLittle() {
    double[] rows =
        IntStream.range(0, 10_000)
            .mapToDouble(i -> 10 * (i % 2) + Variates.normal(random))
            .toArray();
    assertThat(
            Marginal.of(new ArrayRun(OutputKind.ENSEMBLE).setWalkers(10).add("x", rows), 0)
                .essBulk())
        .isLessThan(30);
  }

  @Test
  void approximationsThatDisagreeHaveTheErrorOfTheirSpread() {
    double[] shifted = Arrays.stream(normals(1000)).map(x -> x + 2).toArray();
    assertThat(
            Marginal.of(new ArrayRun(OutputKind.APPROXIMATION).add("x", normals(1000), shifted), 0)
                .mcse())
        .isCloseTo(1, within(0.1));
  }

  @Test
  void aQuadratureRuleHasExactMomentsAndNoError() {
    Marginal marginal =
        Marginal.of(
            new ArrayRun(OutputKind.WEIGHTED)
                .setTraits(Set.of(Trait.DETERMINISTIC))
                .add("x", new double[] {-1, 0, 1})
                .addStatistic(Statistics.LOG_WEIGHT, new double[] {0, Math.log(2), 0}),
            0);
    assertThat(marginal.sd()).isCloseTo(Math.sqrt(0.5), within(1e-14));
    assertThat(marginal.mcse()).isNaN();
  }

  @Test
  void anOptimiserIsJudgedByWhereItEnds() {
    Marginal marginal =
        Marginal.of(
            new ArrayRun(OutputKind.POINT_ESTIMATE)
                .add("x", new double[] {9, 5, 1}, new double[] {-7, 3}),
            0);
    assertThat(marginal.mean()).isEqualTo(2);
    assertThat(marginal.mcse()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void noDrawsGiveNoFigures(OutputKind kind) {
    Marginal marginal =
        Marginal.of(
            new ArrayRun(kind)
                .add("x", new double[0], new double[0])
                .addStatistic(Statistics.LOG_WEIGHT, new double[0], new double[0]),
            0);
    assertThat(
            DoubleStream.of(
                marginal.mean(),
                marginal.sd(),
                marginal.quantile(0.5),
                marginal.mcse(),
                marginal.essBulk(),
                marginal.essTail(),
                marginal.rhat()))
        .allMatch(x -> x.isNaN());
  }

  @Test
  void theRunningMeanUsesTheFirstDrawsOfEachChain() {
    double[] ramp = IntStream.rangeClosed(1, 1200).asDoubleStream().toArray();
    List<RunningMean> curve =
        RunningMean.curve(
            Marginal.of(new ArrayRun(OutputKind.INDEPENDENT).add("x", ramp, ramp), 0), 3);
    assertThat(curve).extracting(RunningMean::draws).containsExactly(24, 240, 2400);
    assertThat(curve).extracting(RunningMean::mean).containsExactly(6.5, 60.5, 600.5);
  }

  @Test
  void aThousandVariablesMakeOneFinding() {
    ArrayRun run = new ArrayRun(OutputKind.INDEPENDENT);
    IntStream.rangeClosed(0, 1003).forEach(i -> run.add("v" + i, new double[1]));
    List<Finding> findings =
        Flagged.above(run, v -> v, 0).finding(v -> Finding.warning("worst is " + v));
    assertThat(findings)
        .extracting(Finding::message)
        .containsExactly("v1003, v1002, v1001 and 1,000 more: worst is 1003");
    assertThat(findings.get(0).variables()).hasSize(1003);
  }
}

package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fermiac.core.Model;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Approximations against optima that are known in closed form. */
class ApproximationTest {
  /** The logarithm of a Gamma(3) variable, which is skewed. */
  private static final Model LOG_GAMMA = Fixtures.model(1, true, x -> 3 * x[0] - Math.exp(x[0]));

  private static void assertGaussian(VariableSummary found, double mean, double sd) {
    // 20,000 draws give the mean to 0.007 and the sd to 0.005 of the sd; the fit adds about 0.01.
    assertThat(found.mean()).isCloseTo(mean, within(0.04 * sd));
    assertThat(found.sd()).isCloseTo(sd, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"advi", "advi:family=full-rank"})
  void adviReachesTheHighestBound(String sampler) {
    // The bound 3m − exp(m + s²/2) + log s peaks at s² = 1/3, m = log 3 − 1/6.
    assertGaussian(
        Fixtures.run(LOG_GAMMA, Fixtures.request(sampler).withDraws(5000)).variable("x[1]"),
        Math.log(3) - 1.0 / 6,
        Math.sqrt(1.0 / 3));
  }

  @Test
  void adviLeavesTheNeckOfAFunnel() {
    VariableSummary found =
        Fixtures.run(
                Fixtures.open("funnel"), Fixtures.request("advi").withChains(2).withDraws(5000))
            .variable("x[1]");
    // The mode is at −40. The best Gaussian has precision 1/9 + 9/2, and a mean m costs it m²/18
    // nats.
    assertThat(found.mean() * found.mean() / 18).isLessThan(0.01);
    assertThat(found.sd()).isCloseTo(Math.sqrt(1 / (1.0 / 9 + 4.5)), withinPercentage(5));
  }

  @Test
  void fullRankAdviRecoversFromAMisleadingMode() {
    // The mode has tau near 29, where steps of the first size are unstable.
    Summary summary =
        Fixtures.run(
            Fixtures.open("eight-schools"),
            Fixtures.request("advi:family=full-rank").withChains(8).withDraws(100));
    assertThat(summary.figures().get("elbo"))
        .isCloseTo(summary.known().logEvidence().orElseThrow(), within(0.5));
  }

  @Test
  void laplaceMatchesTheModeAndGivesStirlingsFormula() {
    Summary summary = Fixtures.run(LOG_GAMMA, Fixtures.request("laplace").withDraws(5000));
    assertGaussian(summary.variable("x[1]"), Math.log(3), Math.sqrt(1.0 / 3));
    assertThat(summary.figures().get("approximateLogEvidence"))
        .isCloseTo(3 * Math.log(3) - 3 + 0.5 * Math.log(2 * Math.PI / 3), within(2e-3));
  }

  @Test
  void laplaceRefusesToVouchForAKink() {
    assertThat(
            Fixtures.warnings(
                Fixtures.run(
                    Fixtures.model(1, false, x -> -Math.abs(x[0])), Fixtures.request("laplace"))))
        .anyMatch(message -> message.contains("no smooth peak"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "advi",
        "advi:family=full-rank",
        "pathfinder",
        "pathfinder:resample=false",
        "laplace"
      })
  void paretoKTellsAGoodFitFromABadOne(String sampler) {
    Summary good =
        Fixtures.run(Fixtures.open("gaussian:sd=[0.001,1,50]"), Fixtures.request(sampler));
    Summary bad = Fixtures.run(Fixtures.open("funnel"), Fixtures.request(sampler));
    assertThat(Fixtures.warnings(good)).isEmpty();
    assertThat(Fixtures.warnings(bad)).anyMatch(message -> message.contains("Pareto k"));
  }

  @Test
  void monteCarloEmGrowsItsSampleAndStopsAtTheMaximum() {
    Summary summary = Fixtures.run(Fixtures.open("genetic-linkage"), Fixtures.request("mcem"));
    double[] sizes = summary.run().draws().statistic(0, "sampleSize");
    assertThat(sizes).isSorted();
    assertThat(sizes[sizes.length - 1]).isGreaterThan(100 * sizes[0]);
    // The tolerance allows √(2 × 2e-5) of a standard deviation, which is 0.05.
    assertThat(summary.variable("theta").mean())
        .isCloseTo((15 + Math.sqrt(53809)) / 394, within(4 * 0.0063 * 0.05));
    assertThat(Fixtures.warnings(summary)).isEmpty();
  }

  @Test
  void monteCarloEmSaysWhenItWasCutShort() {
    assertThat(
            Fixtures.warnings(
                Fixtures.run(
                    Fixtures.open("genetic-linkage"), Fixtures.request("mcem:max-evaluations=15"))))
        .anyMatch(message -> message.contains("could still rise"));
  }
}

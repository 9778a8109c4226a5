package org.fermiac.samplers.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.core.Model;
import org.fermiac.core.Statistics;
import org.fermiac.core.capability.Gradient;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Trial;
import org.junit.jupiter.api.Test;

final class NutsTest extends MarkovSamplerTests {
  NutsTest() {
    super(new Nuts(), 1000, "", "adaptation=stan", "metric=diagonal", "metric=dense");
  }

  @Test
  void aLowRankMetricMakesANarrowRidgeAsCheapAsASphere() {
    Model ridge = Models.gaussian(new double[8], new double[] {1, 2, 30, 4, 0.05, 6, 7, 8}, 0.995);
    assertThat(trial("", ridge).mean(Statistics.LEAPFROG_STEPS)).isLessThan(8);
    assertThat(trial("metric=diagonal", ridge).mean(Statistics.LEAPFROG_STEPS)).isGreaterThan(16);
  }

  @Test
  void raisesItsTargetAcceptanceOnAFunnelButNotOnAGaussian() {
    Gradient funnel =
        (x, gradient) -> {
          double precision = Math.exp(-x[0]);
          gradient[0] = -x[0] / 9 - 0.5 + 0.5 * precision * x[1] * x[1];
          gradient[1] = -precision * x[1];
          return -x[0] * x[0] / 18 - 0.5 * x[0] - 0.5 * precision * x[1] * x[1];
        };
    assertThat(trial("", new Models.Known(funnel, new double[2], new double[2])).chains())
        .allMatch(chain -> chain.figures.get("targetAcceptance") > 0.86);
    assertThat(trial("", Models.standard(2)).chains())
        .allMatch(chain -> chain.figures.get("targetAcceptance") < 0.86);
  }

  @Test
  void leavesANegligibleModeButNotAMinorOne() {
    Trial trapped = Trial.of(new Nuts(), "", twoModes(-60), 10);
    assertThat(trapped.chains()).allMatch(chain -> chain.draws.get(9)[0] > 0);
    assertThat(trapped.chains()).anyMatch(chain -> !chain.findings.isEmpty());
    assertThat(Trial.of(new Nuts(), "", twoModes(-5), 10).chains())
        .allMatch(chain -> chain.findings.isEmpty())
        .anyMatch(chain -> chain.draws.get(9)[0] < 0);
  }

  /** Narrow modes at ±1, of which the negative one has this log weight. */
  private static Model twoModes(double logWeight) {
    Gradient modes =
        (x, gradient) -> {
          double offset = x[0] - Math.copySign(1, x[0]);
          gradient[0] = -1000 * offset;
          return -500 * offset * offset + (x[0] < 0 ? logWeight : 0);
        };
    return new Models.Known(modes, new double[1], new double[1]);
  }

  @Test
  void reportsADivergenceWhenTheStepIsUnstable() {
    // The leapfrog method is stable on a unit Gaussian only for steps under 2.
    assertThat(trial("metric=unit,step-size=30", Models.standard(5)).mean(Statistics.DIVERGENT))
        .isGreaterThan(0.99);
    assertThat(trial("metric=unit,step-size=0.5", Models.standard(5)).mean(Statistics.DIVERGENT))
        .isZero();
  }

  @Test
  void stopsAtTheFirstDoublingPastHalfAPeriod() {
    // Half a period is π: 15 steps of 0.15 fall short of it, and 31 pass it.
    Trial trial = trial("metric=unit,step-size=0.15", Models.standard(50));
    assertThat(trial.mean(Statistics.LEAPFROG_STEPS)).isCloseTo(31, within(0.1));
    assertThat(trial.mean(Statistics.DEPTH_LIMITED)).isZero();
  }

  @Test
  void saysWhenTheDepthLimitCutsATrajectoryShort() {
    Trial trial = trial("metric=unit,step-size=0.15,max-depth=3", Models.standard(50));
    assertThat(trial.mean(Statistics.LEAPFROG_STEPS)).isEqualTo(7);
    assertThat(trial.mean(Statistics.DEPTH_LIMITED)).isEqualTo(1);
  }
}

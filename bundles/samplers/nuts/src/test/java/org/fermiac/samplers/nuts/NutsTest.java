package org.fermiac.samplers.nuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.core.Statistics;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Trial;
import org.junit.jupiter.api.Test;

final class NutsTest extends MarkovSamplerTests {
  NutsTest() {
    super(new Nuts(), 1000, "", "adaptation=stan", "metric=dense");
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

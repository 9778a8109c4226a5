package org.fermiac.samplers.metropolis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.core.Statistics;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.junit.jupiter.api.Test;

final class MetropolisTest extends MarkovSamplerTests {
  MetropolisTest() {
    super(new Metropolis(), 5000, "", "step-size=2");
  }

  @Test
  void aFixedStepIsAcceptedAsOftenAsTheoryHasIt() {
    // On a standard normal the rate is (2/π) atan(2/step): Gelman, Roberts and Gilks 1996.
    assertThat(trial("step-size=2", Models.standard(1)).mean(Statistics.ACCEPTANCE))
        .isCloseTo(0.5, within(0.015));
  }

  @Test
  void reachesTheAcceptanceThatItIsAskedFor() {
    assertThat(trial("target-acceptance=0.6", Models.standard(5)).mean(Statistics.ACCEPTANCE))
        .isCloseTo(0.6, within(0.05));
  }
}

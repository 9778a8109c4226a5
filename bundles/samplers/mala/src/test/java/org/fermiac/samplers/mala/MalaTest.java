package org.fermiac.samplers.mala;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fermiac.core.Statistics;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Trial;
import org.junit.jupiter.api.Test;

final class MalaTest extends MarkovSamplerTests {
  MalaTest() {
    super(new Mala(), 3000, "", "adaptation=stan,metric=dense");
  }

  @Test
  void tunesItsStepToTheOptimumOfTheory() {
    // On a standard normal the optimum is 1.65 d^(−1/6): Roberts and Rosenthal 1998.
    Trial trial = Trial.of(new Mala(), "metric=diagonal", Models.standard(64), 10);
    assertThat(trial.mean(Statistics.STEP_SIZE)).isCloseTo(1.65 / 2, withinPercentage(8));
    assertThat(trial.evaluations()).isEqualTo(40);
  }
}

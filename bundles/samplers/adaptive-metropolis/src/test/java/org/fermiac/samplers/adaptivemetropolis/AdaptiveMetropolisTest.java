package org.fermiac.samplers.adaptivemetropolis;

import static org.assertj.core.api.Assertions.assertThat;

import org.fermiac.core.Model;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.junit.jupiter.api.Test;

final class AdaptiveMetropolisTest extends MarkovSamplerTests {
  AdaptiveMetropolisTest() {
    super(new AdaptiveMetropolis(), 5000, "");
  }

  @Test
  void doesNearlyAsWellOnANarrowRidgeAsTheBestWalkOnASphere() {
    // The best walk gains about 0.3 / d effective draws at each step: here 1,200.
    Model ridge = Models.gaussian(new double[5], new double[] {1, 10, 100, 0.1, 1}, 0.999);
    assertThat(trial("", ridge).summary(x -> x[2]).essBulk()).isGreaterThan(700);
  }
}

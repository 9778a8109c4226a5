package org.fermiac.samplers.slice;

import static org.assertj.core.api.Assertions.assertThat;

import org.fermiac.core.Model;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.junit.jupiter.api.Test;

final class SliceTest extends MarkovSamplerTests {
  SliceTest() {
    super(new Slice(), 1000, "", "directions=axes", "max-steps=2");
  }

  @Test
  void learnedDirectionsCrossANarrowRidge() {
    // Along the axes, the autocorrelation would be 0.998 and the ESS about 4.
    Model ridge = Models.gaussian(new double[2], new double[] {1, 10}, 0.999);
    assertThat(trial("", ridge).summary(x -> x[0]).essBulk()).isGreaterThan(2000);
  }
}

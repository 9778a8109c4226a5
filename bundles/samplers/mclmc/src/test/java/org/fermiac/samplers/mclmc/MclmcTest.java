package org.fermiac.samplers.mclmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

final class MclmcTest extends MarkovSamplerTests {
  MclmcTest() {
    super(new Mclmc(), 1000, "", "adjusted=false,energy-variance=1e-5");
  }

  @Test
  void withoutAdjustmentTheVarianceIsWithinAFewPerCent() {
    Model target = Models.gaussian(new double[50], Models.filled(50, 3), 0);
    assertThat(trial("adjusted=false", target).summary(x -> Vectors.dot(x, x) / 50).mean())
        .isCloseTo(9, withinPercentage(4));
  }

  @Test
  void declaresItselfApproximateOnlyWithoutAdjustment() {
    Mclmc sampler = new Mclmc();
    assertThat(sampler.traits(Settings.of(sampler.descriptor(), "adjusted=false")))
        .contains(Trait.APPROXIMATE);
    assertThat(sampler.traits(Settings.of(sampler.descriptor(), "")))
        .doesNotContain(Trait.APPROXIMATE);
  }
}

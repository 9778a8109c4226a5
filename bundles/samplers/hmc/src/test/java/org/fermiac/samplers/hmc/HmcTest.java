package org.fermiac.samplers.hmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Model;
import org.fermiac.core.Statistics;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Recording;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

final class HmcTest extends MarkovSamplerTests {
  HmcTest() {
    super(new Hmc(), 1000, "", "steps=5", "length=1.5,adaptation=stan");
  }

  @Test
  void takesTheStepsThatItIsGiven() {
    assertThat(trial("steps=7", Models.standard(3)).mean(Statistics.LEAPFROG_STEPS)).isEqualTo(7);
  }

  @Test
  void aFixedLengthGivesTheAutocorrelationOfExactDynamics() {
    // Exact dynamics turn a unit Gaussian through the angle t, so the mean squared jump is 2 − 2
    // cos t.
    List<double[]> draws =
        trial("length=1,step-size=0.13,metric=unit", Models.standard(10)).chains().get(0).draws;
    double jump =
        IntStream.range(1, draws.size())
            .mapToDouble(i -> Vectors.squaredDistance(draws.get(i), draws.get(i - 1)) / 10)
            .average()
            .orElseThrow();
    assertThat(jump).isCloseTo(2 - 2 * Math.cos(1), within(0.07));
  }

  @Test
  void learnsALongerTrajectoryForAWiderTarget() {
    Model wide = Models.gaussian(new double[10], Models.filled(10, 50), 0);
    for (Recording chain : trial("metric=unit", wide).chains()) {
      assertThat(chain.figures.get("meanLength")).isBetween(50.0, 50 * Math.PI);
    }
  }
}

package org.fermiac.targets.geneticlinkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneticLinkageTest {
  private final GeneticLinkage model = new GeneticLinkage(new double[] {125, 18, 20, 34});

  @Test
  void exactEmReachesTheRootOfTheScoreEquation() {
    assertThat(model.optimum(0).orElseThrow())
        .isCloseTo((15 + Math.sqrt(53809)) / 394, within(1e-12));
  }

  @Test
  void withNoFirstCountThePosteriorIsBeta() {
    GeneticLinkage beta = new GeneticLinkage(new double[] {0, 1, 1, 1});
    assertThat(beta.moments(0).orElseThrow().mean()).isCloseTo(0.4, within(1e-10));
    assertThat(beta.moments(0).orElseThrow().variance()).isCloseTo(0.04, within(1e-10));
    assertThat(beta.logEvidence().orElseThrow()).isCloseTo(Math.log(6.0 / 64 / 12), within(1e-10));
  }

  @Test
  void theGradientIsTheDensitysSlope() {
    double[] gradient = new double[1];
    double[] expected = new double[1];
    model.logDensity(new double[] {-0.3}, gradient);
    Objective.byDifferences(model::logDensity).valueAndGradient(new double[] {-0.3}, expected);
    assertThat(gradient).containsExactly(expected, within(1e-6));
  }

  @Test
  void theLatentCountIsBinomial() {
    UniformRandomProvider random = new SplittableRandom(1)::nextLong;
    RunningMoments counts = new RunningMoments(1);
    double[] count = new double[1];
    for (int n = 0; n < 10_000; n++) {
      model.drawStatistics(new double[1], random, count);
      counts.add(count);
    }
    assertThat(counts.mean(0)).isCloseTo(25, within(4 * Math.sqrt(20 / 1e4)));
    assertThat(counts.variance(0)).isCloseTo(20, within(4 * 20 * Math.sqrt(2 / 1e4)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,2,3]", "[1,2,3,4.5]", "[5,0,0,1]"})
  void unusableCountsAreRefused(String counts) {
    Target target = new GeneticLinkageTarget();
    assertThatThrownBy(() -> target.open(Settings.of(target.descriptor(), "counts=" + counts)))
        .hasMessageContaining("setting counts");
  }
}

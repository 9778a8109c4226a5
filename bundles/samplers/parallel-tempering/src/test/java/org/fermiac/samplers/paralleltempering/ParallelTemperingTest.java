package org.fermiac.samplers.paralleltempering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.markov.MarkovSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Recording;
import org.fermiac.markov.Trial;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

final class ParallelTemperingTest extends MarkovSamplerTests {
  ParallelTemperingTest() {
    super(new ParallelTempering(), 300, "", "temperatures=2");
  }

  @Test
  void weighsModesThatLieSixtyDeviationsApart() {
    Density modes =
        x ->
            LogSpace.logSumExp(
                Math.log(0.2 / 0.05) - 0.5 * Math.pow((x[0] + 1.5) / 0.05, 2),
                Math.log(0.8 / 0.02) - 0.5 * Math.pow((x[0] - 1.5) / 0.02, 2));
    Trial trial = trial("", Models.of(Space.reals("x", 1), modes));
    trial.assertMean("weight", x -> x[0] < 0 ? 1 : 0, 0.2);
    assertThat(trial.chains()).allMatch(chain -> chain.findings.isEmpty());
  }

  @Test
  void addsRungsWhenTheTargetIsFarFromItsReference() {
    // Each of 30 switches is on with odds of e^6, so uniform draws are nothing like the target's.
    List<Variable> switches =
        IntStream.range(0, 30)
            .mapToObj(i -> Variable.finite("s" + i, List.of("off", "on")))
            .toList();
    Model model = Models.of(Space.of(switches), x -> 6 * Vectors.dot(x, x));
    Recording chain = new Recording(false);
    ChainDriver driver = driver("", model, 300);
    Trial.run(driver, 500, chain);
    driver.conclude(chain);
    assertThat(chain.figures.get("temperatures"))
        .isGreaterThan(8.0)
        .isCloseTo(2 * chain.figures.get("barrier") + 2, within(3.0));
  }

  @Test
  void tempersFiniteStates() {
    trial("temperatures=4", Models.locked()).assertMean("last state", x -> x[1] == 2 ? 1 : 0, 0.7);
  }

  @Test
  void warnsWhenTooFewReplicasHaveCrossedTheLadder() {
    assertThat(
            Trial.of(new ParallelTempering(), "", Models.standard(1), 10).chains().get(0).findings)
        .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING);
  }

  @Test
  void theLadderBecomesGeometricWhenRejectionFollowsTheRatioOfTemperatures() {
    Ladder ladder = new Ladder(6, 0.5);
    for (int round = 0; round < 40; round++) {
      for (int k = 0; k < 5; k++) {
        // The first gap is treated as if it began at 1e-5.
        double rejection = Math.log(ladder.beta(k + 1) / Math.max(1e-5, ladder.beta(k))) / 12;
        ladder.swapProbability(
            k, Math.log1p(-rejection) / (ladder.beta(k + 1) - ladder.beta(k)), 0);
      }
      ladder.respace(6);
    }
    for (int k = 1; k <= 5; k++) {
      assertThat(ladder.beta(k)).isCloseTo(Math.pow(10, k - 5), withinPercentage(1));
    }
  }
}

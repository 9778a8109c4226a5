package org.fermiac.markov;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.capability.Gradient;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.engine.chain.Suitability;
import org.junit.jupiter.api.Test;

/** What is asked of an ensemble sampler besides: the starts that trouble ensembles. */
public abstract class EnsembleSamplerTests extends MarkovSamplerTests {
  private final Sampler sampler;

  protected EnsembleSamplerTests(Sampler sampler, int steps, String... variants) {
    super(sampler, steps, variants);
    this.sampler = sampler;
  }

  @Test
  protected void scattersWalkersThatStartAtOnePoint() {
    Models.Known target = Models.badlyScaled();
    Trial trial = trial("", Models.startedBy(target, (random, point) -> Arrays.fill(point, 1)));
    trial.assertMoments(target);
    assertThat(trial.chains().get(0).findings)
        .anyMatch(finding -> finding.message().contains("scattered"));
  }

  @Test
  protected void refusesTooFewWalkersForTheDimension() {

    assertThat(
            Suitability.objection(
                sampler, Settings.of(sampler.descriptor(), "walkers=9"), Models.standard(5)))
        .hasValueSatisfying(reason -> assertThat(reason).contains("at least 10 walkers"));
    assertThat(
            Suitability.objection(
                sampler, Settings.of(sampler.descriptor(), "walkers=10"), Models.standard(5)))
        .isEmpty();
  }

  @Test
  protected void fetchesAndReportsAWalkerStrandedOnAFarLedge() {
    Models.Known normal = Models.standard(2);
    Gradient ledge =
        (x, gradient) -> Math.hypot(x[0] - 1000, x[1]) < 0.1 ? -60 : normal.logDensity(x, gradient);
    ChainDriver driver = driver("", new Models.Known(ledge, normal.means(), normal.sds()), 200);
    driver.place(3, new double[] {1000, 0});
    assertThat(Trial.run(driver, 10, new Recording(false)).draws)
        .filteredOn(x -> x[0] > 900)
        .hasSize(10);
    Trial.run(driver, 190, Silence.OUTPUT);
    Recording kept = Trial.run(driver, 10, new Recording(false));
    driver.conclude(kept);
    assertThat(kept.draws).allMatch(x -> x[0] < 10);
    assertThat(kept.findings).anyMatch(finding -> finding.message().contains("stranded"));
  }

  @Test
  protected void movesNoWalkerOfAHealthyEnsemble() {
    assertThat(trial("", Models.skewed(3)).chains()).allMatch(chain -> chain.findings.isEmpty());
  }
}

package org.fermiac.markov;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.capability.Gradient;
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
    Problem problem = rig("", Models.standard(5), 0).problem();
    assertThat(sampler.objection(problem, Settings.of(sampler.descriptor(), "walkers=9")))
        .hasValueSatisfying(reason -> assertThat(reason).contains("at least 10 walkers"));
    assertThat(sampler.objection(problem, Settings.of(sampler.descriptor(), "walkers=10")))
        .isEmpty();
  }

  @Test
  protected void fetchesAndReportsAWalkerStrandedOnAFarLedge() {
    Models.Known normal = Models.standard(2);
    Gradient ledge =
        (x, gradient) -> Math.hypot(x[0] - 1000, x[1]) < 0.1 ? -60 : normal.logDensity(x, gradient);
    Rig rig = rig("", new Models.Known(ledge, normal.means(), normal.sds()), 200);
    rig.chain().place(3, new double[] {1000, 0});
    assertThat(Trial.run(rig, 10, new Recording(false)).draws)
        .filteredOn(x -> x[0] > 900)
        .hasSize(10);
    Trial.run(rig, 190, Silence.OUTPUT);
    Recording kept = Trial.run(rig, 10, new Recording(false));
    rig.chain().conclude(kept);
    assertThat(kept.draws).allMatch(x -> x[0] < 10);
    assertThat(kept.findings).anyMatch(finding -> finding.message().contains("stranded"));
  }

  @Test
  protected void movesNoWalkerOfAHealthyEnsemble() {
    assertThat(trial("", Models.skewed(3)).chains()).allMatch(chain -> chain.findings.isEmpty());
  }
}

package org.fermiac.samplers.ensembleslice;

import static org.assertj.core.api.Assertions.assertThat;

import org.fermiac.markov.EnsembleSamplerTests;
import org.fermiac.markov.Models;
import org.fermiac.markov.Trial;
import org.junit.jupiter.api.Test;

final class EnsembleSliceTest extends EnsembleSamplerTests {
  EnsembleSliceTest() {
    super(new EnsembleSlice(), 400, "", "move=gaussian");
  }

  @Test
  void tunesItselfToAboutFiveEvaluationsForEachUpdate() {
    Trial trial = trial("", Models.standard(10));
    assertThat(trial.evaluations() / (4.0 * 400 * trial.walkers())).isBetween(4.0, 6.0);
  }
}

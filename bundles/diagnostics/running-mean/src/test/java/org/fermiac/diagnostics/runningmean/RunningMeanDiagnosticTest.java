package org.fermiac.diagnostics.runningmean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.diagnosis.Marginal;
import org.junit.jupiter.api.Test;

class RunningMeanDiagnosticTest {
  private final double[] draws = new SplittableRandom(1).doubles(10_000).toArray();
  private final ArrayRun run = new ArrayRun(OutputKind.INDEPENDENT).add("x", draws);

  private List<Finding> findings() {
    Figures early = run.diagnose(new RunningMeanDiagnostic()).figures();
    Map<String, Double> last =
        Map.of(Figures.MCSE, Marginal.of(run, 0).mcse(), Figures.ESS_BULK, 1e4);
    return new RunningMeanDiagnostic()
        .assess(run, (v, name) -> last.getOrDefault(name, early.get(v, name)))
        .findings();
  }

  @Test
  void theBandNarrowsWithTheRootOfTheDraws() {
    Figures figures = run.diagnose(new RunningMeanDiagnostic()).figures();
    assertThat(figures.get(0, "runningMean:25%"))
        .isCloseTo(Arrays.stream(draws, 0, 2500).sum() / 2500, within(1e-12));
    assertThat(figures.get(0, "runningMcse:10%"))
        .isCloseTo(Math.sqrt(1.0 / 12 / 1000), withinPercentage(6));
    assertThat(figures.get(0, "runningMcse:50%"))
        .isCloseTo(Math.sqrt(1.0 / 12 / 5000), withinPercentage(3));
    assertThat(findings()).isEmpty();
  }

  @Test
  void aLateJumpIsReported() {
    draws[7000] = 1000;
    assertThat(findings()).singleElement().matches(finding -> finding.message().contains("grew"));
  }

  @Test
  void aPopulationHasNoRunningMean() {
    assertThat(new RunningMeanDiagnostic().suits(run.setTraits(Set.of(Trait.SELF_TERMINATING))))
        .isFalse();
  }
}

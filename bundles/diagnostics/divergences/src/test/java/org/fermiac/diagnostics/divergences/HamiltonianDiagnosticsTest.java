package org.fermiac.diagnostics.divergences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HamiltonianDiagnosticsTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] tau = random.doubles(2000).toArray();
  private final ArrayRun run =
      new ArrayRun(OutputKind.MARKOV_CHAIN)
          .add("mu", random.doubles(2000).toArray())
          .add("tau", tau);

  @Test
  void divergencesInTheNeckOfAFunnelAreLocated() {
    var diagnosis =
        run.addStatistic(
                Statistics.DIVERGENT, Arrays.stream(tau).map(x -> x < 0.02 ? 1 : 0).toArray())
            .diagnose(new DivergenceDiagnostic());
    assertThat(diagnosis.messages()).contains("small tau", "non-centred");
    assertThat(diagnosis.findings()).singleElement().matches(Finding::unconverged);
  }

  @Test
  void scatteredDivergencesBlameNoVariable() {
    var diagnosis =
        run.addStatistic(
                Statistics.DIVERGENT,
                IntStream.range(0, 2000).mapToDouble(i -> i % 125 == 0 ? 1 : 0).toArray())
            .diagnose(new DivergenceDiagnostic());
    assertThat(diagnosis.messages()).startsWith("16 of 2,000 steps diverged (0.8%)");
    assertThat(diagnosis.findings().get(0).variables()).isEmpty();
  }

  @Test
  void trajectoriesCutShortAreCounted() {
    run.addStatistic(
        Statistics.DEPTH_LIMITED,
        IntStream.range(0, 2000).mapToDouble(i -> i % 4 == 0 ? 1 : 0).toArray());
    assertThat(run.diagnose(new TreeDepthDiagnostic()).messages())
        .startsWith("25% of trajectories");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.95})
  void theEnergyFractionOfAnAutoregressionIsTwiceItsInnovation(double rho) {
    run.addStatistic(
        Statistics.ENERGY,
        DoubleStream.iterate(0, x -> rho * x + Variates.normal(random::nextLong))
            .limit(2000)
            .toArray());
    var diagnosis = run.diagnose(new EnergyDiagnostic());
    assertThat(diagnosis.runFigures().get("ebfmi"))
        .isCloseTo(2 * (1 - rho), within(8 * Math.sqrt((1 - rho * rho) / 2000)));
    assertThat(diagnosis.findings()).hasSize(rho > 0.85 ? 1 : 0);
  }
}

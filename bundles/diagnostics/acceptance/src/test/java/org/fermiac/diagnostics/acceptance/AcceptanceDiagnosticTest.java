package org.fermiac.diagnostics.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.ArrayRun;
import org.junit.jupiter.api.Test;

class AcceptanceDiagnosticTest {
  private static Assessment assess(double ess, double... rates) {
    double[][] chains =
        Arrays.stream(rates)
            .mapToObj(rate -> DoubleStream.generate(() -> rate).limit(1000).toArray())
            .toArray(double[][]::new);
    Run run =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add("x", chains)
            .addStatistic(Statistics.ACCEPTANCE, chains);
    return new AcceptanceDiagnostic().assess(run, (variable, name) -> ess);
  }

  @Test
  void aHealthyRateIsOnlyReported() {
    Assessment assessment = assess(500, 0.25, 0.5);
    assertThat(assessment.figures()).containsEntry("acceptanceRate", 0.375);
    assertThat(assessment.findings()).isEmpty();
  }

  @Test
  void aChainThatRarelyAcceptsIsNamed() {
    assertThat(assess(500, 0.3, 0.01).findings().get(0).message())
        .startsWith("Chain 2 accepted as few as 1%");
    assertThat(assess(500, 0.01, 0.01).findings().get(0).message()).startsWith("Only 1%");
  }

  @Test
  void certainAcceptanceIsAFaultOnlyWithSlowMixing() {
    assertThat(assess(900, 0.99).findings()).isEmpty();
    assertThat(assess(5, 0.99).findings().get(0).message()).contains("too short");
  }
}

package org.fermiac.diagnostics.ess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;

class EssDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(2);

  private double[] chain(double mean, double rho) {
    return DoubleStream.iterate(0, x -> rho * x + Variates.normal(random))
        .limit(1000)
        .map(x -> x + mean)
        .toArray();
  }

  private static ArrayRun.Diagnosis diagnose(double[]... chains) {
    return new ArrayRun(OutputKind.MARKOV_CHAIN).add("x", chains).diagnose(new EssDiagnostic());
  }

  @Test
  void chainsThatMixWellButDisagreeAreWorthAboutOneDrawEach() {
    var diagnosis = diagnose(chain(0, 0), chain(10, 0), chain(20, 0), chain(30, 0));
    assertThat(diagnosis.figures().get(0, Figures.ESS_BULK)).isBetween(3.0, 8.0);
    assertThat(diagnosis.findings()).singleElement().matches(Finding::unconverged);
  }

  @Test
  void antitheticChainsAreWorthMoreThanTheirDraws() {
    var diagnosis = diagnose(chain(0, -0.5), chain(0, -0.5), chain(0, -0.5), chain(0, -0.5));
    assertThat(diagnosis.figures().get(0, Figures.ESS_BULK))
        .isCloseTo(12_000, withinPercentage(25));
    assertThat(diagnosis.messages()).contains("exceeds the 4,000 draws");
  }

  @Test
  void aFrozenChainsDrawsAreNotCounted() {
    assertThat(
            diagnose(chain(0, 0), chain(0, 0), chain(0, 0), new double[1000])
                .figures()
                .get(0, Figures.ESS_BULK))
        .isNaN();
  }

  @Test
  void threeDrawsHaveNoEss() {
    var diagnosis = diagnose(new double[] {1, 3, 2});
    assertThat(diagnosis.figures().get(0, Figures.ESS_BULK)).isNaN();
    assertThat(diagnosis.messages()).contains("3 draws is too short");
  }

  @Test
  void ampleDrawsRaiseNothing() {
    assertThat(diagnose(chain(0, 0.3), chain(0, 0.3)).findings()).isEmpty();
  }
}

package org.fermiac.diagnostics.autocorrelation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.OutputKind;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutocorrelationDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  private ArrayRun.Diagnosis diagnose(int walkers, int steps, double rho) {
    double[] rows = new double[walkers * steps];
    Arrays.setAll(rows, i -> Variates.normal(random) + (i < walkers ? 0 : rho * rows[i - walkers]));
    return new ArrayRun(walkers > 1 ? OutputKind.ENSEMBLE : OutputKind.MARKOV_CHAIN)
        .setWalkers(walkers)
        .add("x", rows)
        .diagnose(new AutocorrelationDiagnostic());
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8", "20, 0.8", "1, -0.6"})
  void anAutoregressionHasItsKnownTime(int walkers, double rho) {
    var diagnosis = diagnose(walkers, 100_000 / walkers, rho);
    // The relative error is 2 √(window / draws), about 4%.
    assertThat(diagnosis.figures().get(0, "autocorrelationTime"))
        .isCloseTo((1 + rho) / (1 - rho), withinPercentage(16));
    assertThat(diagnosis.figures().get(0, "lag1Autocorrelation")).isCloseTo(rho, within(0.01));
    assertThat(diagnosis.findings()).isEmpty();
  }

  @Test
  void manyWalkersDoNotMakeUpForFewSteps() {
    assertThat(diagnose(200, 200, 0.9).messages()).contains("fewer than 50");
  }
}

package org.fermiac.diagnostics.walkers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.OutputKind;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;

class StrandedWalkerDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  private String findings(DoubleUnaryOperator thirdWalker) {
    double[] rows = new double[8 * 500];
    Arrays.setAll(
        rows,
        i ->
            i % 8 == 2
                ? thirdWalker.applyAsDouble(Variates.normal(random))
                : Variates.normal(random));
    return new ArrayRun(OutputKind.ENSEMBLE)
        .setWalkers(8)
        .add("x", rows)
        .diagnose(new StrandedWalkerDiagnostic())
        .messages();
  }

  @Test
  void walkersThatMingleRaiseNothing() {
    assertThat(findings(x -> x)).isEmpty();
  }

  @Test
  void aWalkerInAnotherModeIsNamed() {
    assertThat(findings(x -> x - 20))
        .startsWith("1 walker is stranded away from the rest (walker 3)");
  }

  @Test
  void aWalkerThatNeverMovesIsNamed() {
    assertThat(findings(x -> 0.3)).contains("walker 3");
  }
}

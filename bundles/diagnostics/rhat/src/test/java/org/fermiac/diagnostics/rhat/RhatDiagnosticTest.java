package org.fermiac.diagnostics.rhat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RhatDiagnosticTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private double[] chain(double mean, double sd) {
    return DoubleStream.generate(() -> mean + sd * Variates.normal(random::nextLong))
        .limit(500)
        .toArray();
  }

  private static ArrayRun.Diagnosis diagnose(double[]... chains) {
    return new ArrayRun(OutputKind.MARKOV_CHAIN).add("tau", chains).diagnose(new RhatDiagnostic());
  }

  @Test
  void chainsThatAgreeRaiseNothing() {
    assertThat(diagnose(chain(1e6, 1e-4), chain(1e6, 1e-4)).findings()).isEmpty();
    assertThat(diagnose(chain(1e-9, 1e-12), chain(1e-9, 1e-12)).findings()).isEmpty();
  }

  @Test
  void chainsThatDifferInPlaceOrScaleAreUnconverged() {
    for (double[] other : List.of(chain(2, 1), chain(0, 4))) {
      var diagnosis = diagnose(chain(0, 1), other);
      assertThat(diagnosis.messages()).startsWith("tau: the 2 chains disagree (R-hat 1.");
      assertThat(diagnosis.findings()).allMatch(Finding::unconverged);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.7})
  void frozenChainsHaveNoRhat(double second) {
    var diagnosis = diagnose(chain(0.1, 0), chain(second, 0));
    assertThat(diagnosis.figures().get(0, Figures.RHAT)).isNaN();
    assertThat(diagnosis.messages()).contains("frozen");
    assertThat(diagnosis.findings()).singleElement().matches(Finding::unconverged);
  }

  @Test
  void oneFrozenChainAmongFourIsAnError() {
    var diagnosis = diagnose(chain(0, 1), chain(0, 0), chain(0, 1), chain(0, 1));
    assertThat(diagnosis.messages()).contains("1 of the 4 chains is frozen");
    assertThat(diagnosis.findings())
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.ERROR);
  }

  @Test
  void aChainThatMissesARareEventIsNotFrozen() {
    double[] rare = new double[500];
    rare[70] = 1;
    assertThat(diagnose(rare, new double[500]).findings()).isEmpty();
  }

  @Test
  void oneChainComesWithACaution() {
    assertThat(diagnose(chain(0, 1)).messages()).contains("only compare its two halves");
  }

  @Test
  void labelsAreComparedStateByState() {
    // Both chains have the same mean and median label, but they share no state.
    double[] outer = random.ints(500, 0, 2).mapToDouble(i -> 3 * i).toArray();
    double[] inner = random.ints(500, 1, 3).asDoubleStream().toArray();
    var diagnosis =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add(Variable.finite("s", List.of("a", "b", "c", "d")), outer, inner)
            .diagnose(new RhatDiagnostic());
    assertThat(diagnosis.figures().get(0, Figures.RHAT)).isGreaterThan(1.2);
  }
}

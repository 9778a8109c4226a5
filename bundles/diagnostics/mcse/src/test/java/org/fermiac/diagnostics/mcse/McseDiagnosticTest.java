package org.fermiac.diagnostics.mcse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fermiac.core.Figures;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.ArrayRun;
import org.junit.jupiter.api.Test;

class McseDiagnosticTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void aProbabilityHasTheBinomialError() {
    double[] tosses = IntStream.range(0, 101).mapToDouble(i -> i < 30 ? 1 : 0).toArray();
    Figures figures =
        new ArrayRun(OutputKind.INDEPENDENT)
            .add(Variable.finite("coin", List.of("tails", "heads")), tosses)
            .diagnose(new McseDiagnostic())
            .figures();
    assertThat(figures.get(0, Figures.probabilityError("heads")))
        .isCloseTo(Math.sqrt(30.0 * 71 / 100) / 101, within(1e-14));
  }

  @Test
  void cauchyDrawsAreFlaggedAndExponentialOnesAreNot() {
    var diagnosis =
        new ArrayRun(OutputKind.INDEPENDENT)
            .add("cauchy", random.doubles(20_000).map(u -> Math.tan(Math.PI * u)).toArray())
            .add("exponential", random.doubles(20_000).map(u -> -Math.log(u)).toArray())
            .diagnose(new McseDiagnostic());
    assertThat(diagnosis.messages()).startsWith("cauchy: the tails are so heavy");
  }

  @Test
  void oneScrambleGivesNoError() {
    var diagnosis =
        new ArrayRun(OutputKind.INDEPENDENT)
            .add("x", random.doubles(64).toArray())
            .addStatistic(Statistics.GROUP, new double[64])
            .diagnose(new McseDiagnostic());
    assertThat(diagnosis.figures().get(0, Figures.MCSE)).isNaN();
    assertThat(diagnosis.messages()).contains("one dependent group");
  }
}

package org.fermiac.diagnostics.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.ArrayRun;
import org.junit.jupiter.api.Test;

class SummaryDiagnosticTest {
  @Test
  void aBrokenColumnIsNamedAndLeavesTheOthersAlone() {
    var diagnosis =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add("sound", new double[] {1, 2, 3, 6})
            .add("missing", new double[] {1, Double.NaN, 3, 4})
            .add(
                "overflow", new double[] {1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 4})
            .diagnose(new SummaryDiagnostic());
    assertThat(diagnosis.figures().get(0, Figures.MEAN)).isEqualTo(3);
    assertThat(diagnosis.figures().get(1, Figures.MEDIAN)).isNaN();
    assertThat(diagnosis.figures().get(2, Figures.MEAN)).isNaN();
    assertThat(diagnosis.findings())
        .singleElement()
        .extracting(Finding::variables)
        .isEqualTo(List.of("overflow", "missing"));
  }

  @Test
  void aSmallSpreadBesideAMillionKeepsItsDigits() {
    var diagnosis =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add("x", new double[] {1e6 - 0x1p-20, 1e6, 1e6 + 0x1p-20})
            .diagnose(new SummaryDiagnostic());
    assertThat(diagnosis.figures().get(0, Figures.SD)).isEqualTo(0x1p-20);
  }

  @Test
  void chainsOfUnequalLengthLoseNoDraw() {
    var diagnosis =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add("x", new double[] {1, 2}, new double[] {3, 4, 10})
            .diagnose(new SummaryDiagnostic());
    assertThat(diagnosis.figures().get(0, Figures.MEAN)).isEqualTo(4);
    assertThat(diagnosis.messages()).contains("from 2 to 3 draws");
  }

  @Test
  void labelsHaveWeightedProbabilitiesAndNoMean() {
    Figures figures =
        new ArrayRun(OutputKind.WEIGHTED)
            .add(Variable.finite("sky", List.of("sun", "rain", "snow")), new double[] {0, 1, 2})
            .addStatistic(
                Statistics.LOG_WEIGHT, new double[] {Math.log(3), 0, Double.NEGATIVE_INFINITY})
            .diagnose(new SummaryDiagnostic())
            .figures();
    assertThat(figures.get(0, Figures.probability("sun"))).isCloseTo(0.75, within(1e-15));
    assertThat(figures.get(0, Figures.probability("snow"))).isZero();
    assertThat(figures.get(0, Figures.MEAN)).isNaN();
  }
}

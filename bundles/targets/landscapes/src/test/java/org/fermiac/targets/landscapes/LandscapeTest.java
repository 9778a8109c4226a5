package org.fermiac.targets.landscapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.fermiac.core.Moments;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LandscapeTest {
  private static Landscape open(Target target, String settings) {
    return (Landscape) target.open(Settings.of(target.descriptor(), settings));
  }

  static Stream<Arguments> planes() {
    return Stream.of(
        Arguments.of(new DonutTarget(), -5.0, 5.0),
        Arguments.of(new ShellsTarget(), -6.0, 6.0),
        Arguments.of(new EggBoxTarget(), 0.0, 10 * Math.PI),
        Arguments.of(new SeparatedModesTarget(), -22.0, 22.0));
  }

  @ParameterizedTest
  @MethodSource("planes")
  void theKnownAnswersAreThoseOfTheDensity(Target target, double low, double high) {
    Landscape model = open(target, "");
    double step = (high - low) / 330;
    double logEvidence = model.logEvidence().orElseThrow();
    double[][] raw = new double[2][5];
    for (int cell = 0; cell < 330 * 330; cell++) {
      int row = cell / 330;
      double[] point = {low + (row + 0.5) * step, low + (cell % 330 + 0.5) * step};
      for (int i = 0; i < 2; i++) {
        double term = Math.exp(model.logDensity(point) - logEvidence) * step * step;
        for (int power = 0; power < 5; power++, term *= point[i]) {
          raw[i][power] += term;
        }
      }
    }
    for (int i = 0; i < 2; i++) {
      Moments known = model.moments(i).orElseThrow();
      assertThat(raw[i][0]).isCloseTo(1, within(1e-5));
      assertThat(raw[i][1]).isCloseTo(known.mean(), within(1e-3));
      assertThat(raw[i][2]).isCloseTo(known.secondMoment(), withinPercentage(0.01));
      assertThat(raw[i][4] - raw[i][2] * raw[i][2])
          .isCloseTo(known.varianceOfSquare(), withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @MethodSource("planes")
  void theGradientIsTheDensitysSlope(Target target) {
    Landscape model = open(target, "");
    double[] gradient = new double[2];
    double[] expected = new double[2];
    model.logDensity(new double[] {0.1, 1.3}, gradient);
    Objective.byDifferences(model::logDensity).valueAndGradient(new double[] {0.1, 1.3}, expected);
    assertThat(gradient).containsExactly(expected, within(1e-5));
  }

  /** From the table of analytic values in Feroz, Hobson and Bridges (2009). */
  @ParameterizedTest
  @CsvSource({"2,-1.75", "5,-5.67", "10,-14.59", "20,-36.09", "30,-60.13"})
  void theShellsHaveTheirPublishedEvidence(int dimension, double published) {
    assertThat(open(new ShellsTarget(), "dimension=" + dimension).logEvidence().orElseThrow())
        .isCloseTo(published, within(0.006));
  }

  @Test
  void oneModeIsRefused() {
    assertThatThrownBy(() -> open(new SeparatedModesTarget(), "weights=1"))
        .hasMessageContaining("at least two");
  }
}

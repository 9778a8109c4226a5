package org.fermiac.numerics.univariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnivariateTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1e6, 1e-3", "-3, 1e8", "0.5, 1e-9"})
  void findsAPeakOfAnyScale(double centre, double sd) {
    Peak peak = Peak.find(x -> -0.5 * Math.pow((x - centre) / sd, 2), 1);
    assertThat(peak.position()).isCloseTo(centre, within(1e-3 * sd));
    assertThat(peak.width()).isBetween(0.7 * sd, 1.42 * sd);
  }

  @Test
  void findsAPeakOnTheEdgeOfTheSupport() {
    assertThat(Peak.find(x -> x > 2 ? -x : Double.NEGATIVE_INFINITY, 9).position())
        .isCloseTo(2, within(1e-9));
  }

  @Test
  void refusesADensityThatNeverFalls() {
    assertThatThrownBy(() -> Peak.find(x -> 0, 1)).hasMessageContaining("improper");
    assertThatThrownBy(() -> Peak.find(x -> x, 1)).hasMessageContaining("improper");
  }

  @Test
  void invertsToRelativePrecisionNearZeroAndFarOut() {
    assertThat(Inversion.quantile(x -> Math.pow(x, 0.05), 0.01, 0, 1, 0.5, 1))
        .isCloseTo(1e-40, withinPercentage(1e-8));
    assertThat(
            Inversion.quantile(x -> 1 - Math.pow(x, -0.1), 0.99, 1, Double.POSITIVE_INFINITY, 2, 1))
        .isCloseTo(1e20, withinPercentage(1e-8));
  }

  @Test
  void refusesAFunctionThatFallsShort() {
    assertThatThrownBy(() -> Inversion.quantile(x -> x / 2, 0.9, 0, 1, 0.5, 1))
        .hasMessageContaining("never crosses 0.9");
  }
}

package org.fermiac.numerics.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ProbabilitiesTest {
  @Test
  void rescalesWhatRoundingExplains() {
    assertThat(Probabilities.normalised(new double[] {0.333, 0.333, 0.333}, () -> "they"))
        .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, within(1e-15));
  }

  @Test
  void namesASumThatRoundingCannotExplain() {
    assertThatThrownBy(
            () -> Probabilities.normalised(new double[] {0.08, 0.9, 0.01, 0}, () -> "they"))
        .hasMessageStartingWith("they sum to 0.99, not 1");
    assertThatThrownBy(() -> Probabilities.normalised(new double[] {1.5, -0.5}, () -> "they"))
        .hasMessageStartingWith("they include -0.5");
  }

  @Test
  void writesNumbersBeyondTheRangeOfADouble() {
    assertThat(Probabilities.textOfLog(Math.log(2.5) - 1000 * Math.log(10))).isEqualTo("2.5e-1000");
    assertThat(Probabilities.text(1.5e12)).isEqualTo("1.5e12");
    assertThat(Probabilities.text(20959.155)).isEqualTo("20959.2");
  }

  @Test
  void binarySearchSkipsStatesOfWeightZero() {
    CumulativeTable table = new CumulativeTable(new double[] {0, 1, 0, 3, 0});
    assertThat(DoubleStream.of(0, 0.2499, 0.25, 1).mapToInt(table::quantile))
        .containsExactly(1, 1, 3, 3);
  }
}

package org.fermiac.numerics.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MeanWeightTest {
  @Test
  void givesTheMeanAndItsErrorAtAnyScale() {
    MeanWeight mean = new MeanWeight();
    DoubleStream.of(0, 1, 5, 2).forEach(weight -> mean.add(Math.log(weight) - 5000));
    assertThat(mean.logMean().value()).isCloseTo(Math.log(2) - 5000, within(1e-9));
    assertThat(mean.logMean().standardError()).isCloseTo(Math.sqrt(14.0 / 3 / 4) / 2, within(1e-9));
  }
}

package org.fermiac.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class TuningPartsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 10})
  void dualAveragingFindsTheStepThatMeetsItsTarget(double scale) {
    DualAveraging averaging = DualAveraging.brisk(0.8);
    for (int step = 0; step < 5000; step++) {
      averaging.update(Math.exp(-averaging.stepSize() / scale));
    }
    assertThat(averaging.average()).isCloseTo(-scale * Math.log(0.8), withinPercentage(3));
  }

  @Test
  void aWindowWithTooFewDrawsRunsOnIntoTheNext() {
    Windows windows = new Windows(10, 0.1, 0.2, 0.5);
    assertThat(windows.closes(0.05, 50)).isFalse();
    assertThat(windows.closes(0.1, 9)).isFalse();
    assertThat(windows.closes(0.15, 14)).isFalse();
    assertThat(windows.closes(0.2, 19)).isTrue();
    assertThat(windows.isOver()).isFalse();
    assertThat(windows.closes(0.9, 10)).isTrue();
    assertThat(windows.isOver()).isTrue();
  }

  @Test
  void shrinkageRemovesNoiseAndKeepsAnOutlier() {
    double[] logScales = new double[2000];
    Variates.normal(new SplitMix64(1), logScales);
    Vectors.scale(0.3, logScales);
    logScales[0] = -5;
    ShapeLearner.shrink(logScales, 0.09);
    assertThat(logScales[0]).isCloseTo(-5, within(0.76));
    assertThat(Vectors.variance(Arrays.copyOfRange(logScales, 1, 2000))).isLessThan(0.009);
  }
}

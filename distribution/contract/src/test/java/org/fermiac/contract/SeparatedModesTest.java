package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.fermiac.core.Figures;
import org.fermiac.engine.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeparatedModesTest {
  private static final double[] WEIGHTS = {0.6, 0.1, 0.3};

  private static Summary run(String sampler) {
    return Fixtures.run(Fixtures.open("separated-modes"), Fixtures.request(sampler));
  }

  private static double share(Summary summary, int mode) {
    return summary.variable("mode").figure(Figures.probability(Integer.toString(mode + 1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel-tempering", "smc", "nested", "nested:method=slice", "ais"})
  void temperingAndNestingRecoverTheWeights(String sampler) {
    Summary summary = run(sampler);
    for (int mode = 0; mode < WEIGHTS.length; mode++) {
      double error =
          summary.variable("mode").figure(Figures.probabilityError(Integer.toString(mode + 1)));
      assertThat(error).isLessThan(0.03);
      assertThat(share(summary, mode)).isCloseTo(WEIGHTS[mode], within(4 * error));
    }
    assertThat(summary.isUnconverged()).isFalse();
  }

  @Test
  void nutsDoesNotAndItsFindingsSaySo() {
    Summary summary = run("nuts");
    assertThat(
            IntStream.range(0, WEIGHTS.length)
                .mapToDouble(mode -> Math.abs(share(summary, mode) - WEIGHTS[mode]))
                .max()
                .orElseThrow())
        .isGreaterThan(0.09);
    assertThat(summary.findings())
        .anyMatch(finding -> finding.unconverged() && finding.variables().contains("x[1]"));
  }
}

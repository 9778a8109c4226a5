package org.fermiac.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fermiac.core.Estimate;
import org.junit.jupiter.api.Test;

class PooledEvidenceTest {
  private static PooledEvidence pool(double error, double... values) {
    return PooledEvidence.of(
        Arrays.stream(values).mapToObj(value -> new Estimate(value, error)).toList());
  }

  @Test
  void fourChainsThatAgreeHalveTheirOwnErrorHoweverCloseTheyHappenToLie() {
    PooledEvidence pooled = pool(0.2, -1000, -1000.001, -1000, -999.999);
    assertThat(pooled.logEvidence().value()).isCloseTo(-1000, within(1e-6));
    assertThat(pooled.logEvidence().standardError()).isCloseTo(0.1, within(1e-6));
    assertThat(pooled.disagreement()).isEmpty();
  }

  @Test
  void chainsThatDisagreeGetAWiderErrorAndAWarning() {
    PooledEvidence pooled = pool(0.01, 0, 0, 2, 2);
    assertThat(pooled.logEvidence().standardError()).isGreaterThan(0.5);
    assertThat(pooled.disagreement()).isPresent();
  }

  @Test
  void aChainThatFoundNothingLowersTheEvidence() {
    assertThat(pool(0.5, 0, Double.NEGATIVE_INFINITY).logEvidence().value())
        .isCloseTo(Math.log(0.5), within(1e-12));
  }
}

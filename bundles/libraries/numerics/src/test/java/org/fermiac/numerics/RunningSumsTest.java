package org.fermiac.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RunningSumsTest {
  @Test
  void aLargeOffsetDoesNotDisturbTheMoments() {
    RunningMoments moments = new RunningMoments(2);
    RunningCovariance covariance = new RunningCovariance(2);
    for (int i = 1; i <= 5; i++) {
      double[] point = {1e9 + i, -2.0 * i};
      moments.add(point);
      covariance.add(point);
    }
    assertThat(moments.mean(0)).isEqualTo(1e9 + 3);
    assertThat(moments.variance(0)).isCloseTo(2.5, within(1e-9));
    assertThat(covariance.covariance()[0]).containsExactly(new double[] {2.5, -5}, within(1e-9));
    assertThat(covariance.covariance(1, 1)).isCloseTo(10, within(1e-9));
  }

  @Test
  void twoWeightedPointsHaveHalfTheirSquaredDistanceAsVariance() {
    RunningCovariance covariance = new RunningCovariance(1);
    covariance.add(new double[] {Double.NaN}, 0);
    covariance.add(new double[] {0}, 3);
    covariance.add(new double[] {4}, 1);
    assertThat(covariance.mean()).containsExactly(1);
    assertThat(covariance.covariance(0, 0)).isCloseTo(8, within(1e-12));
  }
}

package org.fermiac.targets.coupons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Moments;
import org.fermiac.core.Variables;
import org.fermiac.numerics.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CouponModelTest {
  /** With equal coupons the wait is a sum of geometric stages. */
  @Test
  void manyEqualCouponsHaveTheTextbookMoments() {
    double[] equal = new double[100];
    Arrays.fill(equal, 0.01);
    Moments moments = new CouponModel(equal).moments(0).orElseThrow();
    assertThat(moments.mean())
        .isCloseTo(IntStream.rangeClosed(1, 100).mapToDouble(k -> 100.0 / k).sum(), within(1e-8));
    assertThat(moments.variance())
        .isCloseTo(
            IntStream.rangeClosed(1, 100)
                .mapToDouble(k -> (1 - k / 100.0) / Math.pow(k / 100.0, 2))
                .sum(),
            within(1e-6));
  }

  /** Two equal coupons take n draws with probability 2^(1 − n). */
  @Test
  void twoCouponsHaveGeometricWaits() {
    CouponModel model = new CouponModel(new double[] {0.5, 0.5});
    UniformRandomProvider random = new SplitMix64(1L);
    Variables.Mapper mapper = model.newMapper();
    double[] point = new double[3];
    double[] draws = new double[1];
    double[] shares = new double[5];
    int runs = 40_000;
    for (int run = 0; run < runs; run++) {
      model.draw(random, point);
      mapper.map(point, random, draws);
      shares[(int) Math.min(4, draws[0])] += 1.0 / runs;
    }
    assertThat(shares)
        .containsExactly(new double[] {0, 0, 0.5, 0.25, 0.25}, within(4 * Math.sqrt(0.25 / runs)));
    assertThat(model.moments(0).orElseThrow().varianceOfSquare())
        .isCloseTo(
            IntStream.range(2, 100)
                .mapToDouble(n -> Math.pow(n * n - 11, 2) * Math.pow(2, 1 - n))
                .sum(),
            within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.7, 30, 5000})
  void thePoissonQuantileMatchesCommonsMath(double mean) {
    for (double z = -5; z <= 5; z += 0.37) {
      assertThat(CouponModel.poissonQuantile(mean, z))
          .isEqualTo(new PoissonDistribution(mean).inverseCumulativeProbability(Normal.cdf(z)));
    }
  }
}

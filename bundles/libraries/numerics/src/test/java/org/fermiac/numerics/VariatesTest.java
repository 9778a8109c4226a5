package org.fermiac.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariatesTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  /** The Dvoretzky–Kiefer–Wolfowitz bound, exceeded with probability 1e-6. */
  private static void assertFollows(DoubleSupplier variate, DoubleUnaryOperator cdf, int n) {
    double[] uniforms = DoubleStream.generate(variate).limit(n).map(cdf).sorted().toArray();
    double distance =
        IntStream.range(0, n)
            .mapToDouble(i -> Math.abs(uniforms[i] - (i + 0.5) / n))
            .max()
            .orElseThrow();
    assertThat(distance).isLessThan(Math.sqrt(Math.log(2e6) / (2 * n)));
  }

  @Test
  void normalDrawsAreNormal() {
    assertFollows(() -> Variates.normal(random), Normal::cdf, 500_000);
  }

  @Test
  void theZigguratHasTheRightVarianceAndTail() {
    int n = 10_000_000;
    int beyond = 0;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      double z = Variates.normal(random);
      squares += z * z;
      beyond += Math.abs(z) > 3.9 ? 1 : 0;
    }
    double expected = 2 * Normal.cdf(-3.9) * n;
    assertThat((double) beyond).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    assertThat(squares / n).isCloseTo(1, within(4 * Math.sqrt(2.0 / n)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 7.5})
  void gammaDrawsAreGamma(double shape) {
    assertFollows(
        () -> Variates.gamma(random, shape),
        new GammaDistribution(shape, 1)::cumulativeProbability,
        50_000);
  }

  @Test
  void pointsInABallAreUniformByVolume() {
    double[] point = new double[3];
    assertFollows(
        () -> {
          Variates.inBall(random, point);
          return Vectors.norm(point);
        },
        r -> r * r * r,
        20_000);
  }
}

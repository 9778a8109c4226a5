package org.fermiac.numerics.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EllipticalTest {
  private static final double[] CENTRE = {1, -2};
  private static final double[][] MATRIX = {{4, 1.2}, {1.2, 1}};
  private static final Cholesky SCALE = Cholesky.of(MATRIX).orElseThrow();

  @Test
  void densitiesAreNormalised() {
    double[] x = {0.3, 0.4};
    assertThat(new MultivariateGaussian(CENTRE, SCALE).logDensity(x, new double[2]))
        .isCloseTo(
            Math.log(new MultivariateNormalDistribution(CENTRE, MATRIX).density(x)), within(1e-12));
    Elliptical t = new MultivariateStudentT(3, new double[1], Cholesky.diagonal(new double[] {2}));
    assertThat(t.logDensity(new double[] {5}, new double[1]))
        .isCloseTo(new TDistribution(3).logDensity(2.5) - Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void drawsTheCubeAndTheGradientAgreeWithTheDensity(boolean heavy) {
    Elliptical distribution =
        heavy
            ? new MultivariateStudentT(4, CENTRE, SCALE)
            : new MultivariateGaussian(CENTRE, SCALE);
    UniformRandomProvider random = new SplitMix64(2);
    double[] x = new double[2];
    double[] scratch = new double[2];
    int n = 10_000;
    double drawnInside = 0;
    double mappedInside = 0;
    for (int i = 0; i < n; i++) {
      distribution.draw(random, x);
      distribution.whiten(x, x);
      drawnInside += Vectors.norm(x) < 2 ? 1.0 / n : 0;
      distribution.fromUnitCube(new double[] {random.nextDouble(), random.nextDouble()}, x);
      distribution.whiten(x, x);
      mappedInside += Vectors.norm(x) < 2 ? 1.0 / n : 0;
    }
    double inside = heavy ? 0.75 : 1 - Math.exp(-2);
    assertThat(new double[] {drawnInside, mappedInside})
        .containsExactly(
            new double[] {inside, inside}, within(4 * Math.sqrt(inside * (1 - inside) / n)));

    double[] gradient = new double[2];
    double logDensity = distribution.draw(random, x);
    assertThat(distribution.logDensityAndGradient(x, gradient))
        .isCloseTo(logDensity, within(1e-12));
    x[0] += 1e-7;
    assertThat((distribution.logDensity(x, scratch) - logDensity) / 1e-7)
        .isCloseTo(gradient[0], within(1e-5));
  }

  @Test
  void studentQuantilesHoldInTheFarTail() {
    for (double p : new double[] {1e-15, 1e-6, 0.025, 0.4, 0.4999999, 0.9}) {
      assertThat(StudentT.quantile(p, 1))
          .isCloseTo(-1 / Math.tan(Math.PI * p), withinPercentage(1e-5));
      assertThat(StudentT.cdf(StudentT.quantile(p, 300), 300)).isCloseTo(p, withinPercentage(1e-7));
    }
    assertThat(StudentT.quantile(0.975, 9)).isCloseTo(2.262157, within(1e-6));
  }
}

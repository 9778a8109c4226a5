package org.fermiac.samplers.pathfinder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.linear.Cholesky;
import org.junit.jupiter.api.Test;

class LocalGaussianTest {
  /** Two conjugate steps make BFGS exact on a quadratic in the plane. */
  @Test
  void conjugateSecantsRecoverAGaussian() {
    double[][] precision = {{2, 1}, {1, 3}};
    var target =
        new MultivariateGaussian(
            new double[] {1, -2},
            Cholesky.of(Cholesky.of(precision).orElseThrow().inverse()).orElseThrow());
    double[] point = {0.3, 0.4};
    double[] gradient = new double[2];
    target.logDensityAndGradient(point, gradient);
    LocalGaussian fit =
        new LocalGaussian(
            point,
            gradient,
            new double[] {5, 0.1},
            List.of(new double[] {1, 0}, new double[] {1, -2}),
            List.of(new double[] {2, 1}, new double[] {0, -5}));
    double[] draw = {0.7, -1.2};
    assertThat(fit.colour(draw)).isCloseTo(target.logDensity(draw, new double[2]), within(1e-12));
    assertThat(fit.logDensity(point))
        .isCloseTo(target.logDensity(point, new double[2]), within(1e-12));
  }
}

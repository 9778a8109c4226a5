package org.fermiac.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.distributions.StudentT;
import org.fermiac.numerics.linear.Cholesky;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  /** A logistic regression whose predictors differ in scale by 10⁴, far from a start in (−2, 2). */
  private static double regression(double[] beta, double[] gradient) {
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int n = 0; n < 200; n++) {
      double[] x = {1, 500 + 300 * Math.sin(n), 0.03 * Math.cos(3.0 * n)};
      // The expected outcome in place of a draw puts the mode exactly at these coefficients.
      double y = LogSpace.logistic(1 - 0.002 * x[1] + 20 * x[2]);
      double eta = Vectors.dot(beta, x);
      sum += y * eta - LogSpace.log1pExp(eta);
      Vectors.addScaled(y - LogSpace.logistic(eta), x, gradient);
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsTheModeOfABadlyScaledRegression(boolean withGradient) {
    Bare problem =
        new Bare(3, x -> regression(x, new double[3]), withGradient ? FitTest::regression : null);
    for (int start = 0; start < 10; start++) {
      Mode mode = Mode.find(problem);
      double[] offset = new double[3];
      mode.gaussian().whiten(new double[] {1, -0.002, 20}, offset);
      assertThat(mode.isRegular()).isTrue();
      assertThat(Vectors.norm(offset)).isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e7})
  void recoversAStronglyCorrelatedCovarianceAtAnyScale(double sd) {
    double[][] covariance = {{sd * sd, 0.9999 * sd}, {0.9999 * sd, 1}};
    var target =
        new MultivariateGaussian(new double[] {3 * sd, 1}, Cholesky.of(covariance).orElseThrow());
    Mode mode = Mode.find(new Bare(2, x -> target.logDensity(x, new double[2]), null));
    assertThat(mode.covariance().toMatrix()[0][1]).isCloseTo(0.9999 * sd, withinPercentage(0.1));
    assertThat(mode.logMass()).isCloseTo(0, within(1e-3));
  }

  @Test
  void kinksEdgesAndFlatTopsAreIrregularButKeepTheirWidth() {
    List<Density> densities =
        List.of(
            x -> -Math.abs(x[0]),
            x -> x[0] < 0 ? Double.NEGATIVE_INFINITY : -x[0],
            x -> -Math.pow(x[0], 4),
            x -> Math.abs(x[0]) < 1 ? 0 : Double.NEGATIVE_INFINITY);
    for (Density density : densities) {
      Mode mode = Mode.find(new Bare(1, density, null));
      assertThat(mode.isRegular()).isFalse();
      assertThat(mode.covariance().get(0, 0)).isBetween(0.2, 3.0);
    }
  }

  @Test
  void anImproperTargetIsNamed() {
    List<Density> densities =
        List.of(
            x -> 0,
            x -> x[0] - x[1] * x[1],
            x -> -x[1] * x[1],
            x -> -Math.pow(x[0] + 2 * x[1], 2),
            x -> -LogSpace.log1pExp(x[0]) - x[1] * x[1]);
    for (Density density : densities) {
      assertThatThrownBy(
              () -> Fit.of(new Bare(2, density, null), 5), "%d", densities.indexOf(density))
          .isInstanceOf(SamplingException.class)
          .hasMessageContaining("improper");
    }
  }

  @Test
  void putsAComponentAtEachMode() {
    Density two =
        x -> LogSpace.logSumExp(-50 * Math.pow(x[0] - 1.5, 2), -50 * Math.pow(x[0] + 1.5, 2) - 1);
    assertThat(Fit.of(new Bare(1, two, null), 5).components())
        .extracting(component -> Math.round(10 * component.centre()[0]))
        .containsExactlyInAnyOrder(15L, -15L);
  }

  @Test
  void leavesTheNeckOfAFunnelForItsMass() {
    Density funnel =
        x ->
            -x[0] * x[0] / 18
                - 2 * x[0]
                - 0.5 * Math.exp(-x[0]) * (Vectors.dot(x, x) - x[0] * x[0]);
    // The mode is at −18, six standard deviations from the mean.
    assertThat(Fit.of(new Bare(5, funnel, null), 5).enclosing(5).centre()[0]).isBetween(-4.0, 4.0);
  }

  @Test
  void theStandInForAPriorKeepsTheIntegral() {
    Bare ring = new Bare(2, x -> -8 * Math.pow(Vectors.norm(x) - 3, 2), null);
    Reference reference = Reference.of(ring);
    double[] ratios = new double[20_000];
    double[] point = new double[2];
    for (int n = 0; n < ratios.length; n++) {
      reference.draw(ring.random(), point);
      ratios[n] = Math.exp(reference.logLikelihood(point));
    }
    double error = Math.sqrt(Vectors.variance(ratios) / ratios.length);
    assertThat(error).isLessThan(0.3);
    assertThat(Vectors.mean(ratios))
        .isCloseTo(6 * Math.PI * Math.sqrt(Math.PI / 8), within(4 * error));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.02, 0.3, 0.5, 0.9, 0.9999})
  void theStandInsMapFromTheCubeHasTheQuantilesOfStudentsT(double p) {
    double[] point = new double[1];
    new StandIn(x -> 0, new double[1], Cholesky.diagonal(new double[] {1}))
        .priorQuantile(new double[] {p}, point);
    assertThat(point[0])
        .isCloseTo(StudentT.quantile(p, 4), within(1e-6 * (1 + Math.abs(point[0]))));
  }

  /** A context with no host behind it. */
  private static final class Bare implements Context {
    private final UniformRandomProvider random = new SplittableRandom(1)::nextLong;
    private final int dimension;
    private final Density density;
    private final @Nullable Gradient gradient;

    Bare(int dimension, Density density, @Nullable Gradient gradient) {
      this.dimension = dimension;
      this.density = density;
      this.gradient = gradient;
    }

    @Override
    public Space space() {
      return Space.reals("x", dimension);
    }

    @Override
    public Density density() {
      return density;
    }

    @Override
    public <T> Optional<T> find(Class<T> capability) {
      return Optional.ofNullable(gradient).filter(capability::isInstance).map(capability::cast);
    }

    @Override
    public Settings settings() {
      return Settings.of(Descriptor.of("none", "", ""), Map.of());
    }

    @Override
    public UniformRandomProvider random() {
      return random;
    }

    @Override
    public double normal() {
      return Variates.normal(random);
    }

    @Override
    public double[] startingPoint() {
      double[] point = random.doubles(dimension, -2, 2).toArray();
      return Double.isFinite(density.logDensity(point)) ? point : startingPoint();
    }

    @Override
    public OptionalInt draws() {
      return OptionalInt.empty();
    }

    @Override
    public OptionalLong budget() {
      return OptionalLong.empty();
    }

    @Override
    public long evaluations() {
      return 0;
    }

    @Override
    public int warmupSteps() {
      return 0;
    }

    @Override
    public double warmupProgress() {
      return 1;
    }
  }
}

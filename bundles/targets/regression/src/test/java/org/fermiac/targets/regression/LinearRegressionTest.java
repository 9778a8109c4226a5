package org.fermiac.targets.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearRegressionTest {
  private static final double[] X = {-2, -1, 0, 0.5, 1, 2, 3, 4, 4.5, 6, 7, 8};
  private static final double[] Y = {-1, 0.4, 0.8, 2.5, 1.2, 3.9, 3, 6.1, 4.4, 7, 9.5, 8.2};
  private static final int DRAWS = 40_000;

  @TempDir Path folder;

  @Test
  void theEvidenceIsTheStudentDensityOfTheOutcomes() throws IOException {
    // With the coefficients and σ integrated out, y is t with 2a degrees and scale b/a (I + v²XXᵀ).
    double[][] scale = new double[X.length][X.length];
    for (int i = 0; i < X.length; i++) {
      for (int j = 0; j < X.length; j++) {
        scale[i][j] = 2.0 / 3 * ((i == j ? 1 : 0) + 16 * (1 + X[i] * X[j]));
      }
    }
    double expected =
        new MultivariateStudentT(6, new double[X.length], Cholesky.of(scale).orElseThrow())
            .logDensity(Y, new double[X.length]);
    assertThat(known(open()).logEvidence().orElseThrow()).isCloseTo(expected, within(1e-10));
  }

  @Test
  void theDensityIntegratesToTheEvidence() throws IOException {
    Model model = open();
    Density density = model.newDensity();
    double sum = 0;
    for (int i = -40; i <= 40; i++) {
      for (int j = -40; j <= 40; j++) {
        for (int k = -15; k <= 20; k++) {
          sum += Math.exp(density.logDensity(new double[] {1 + i * 0.1, 1 + j * 0.025, k * 0.1}));
        }
      }
    }
    assertThat(Math.log(sum * 0.1 * 0.025 * 0.1))
        .isCloseTo(known(model).logEvidence().orElseThrow(), within(1e-6));
  }

  @Test
  void theGradientIsTheDensitysSlope() throws IOException {
    Model model = open();
    double[] point = {0.2, 1.4, -0.3};
    double[] gradient = new double[3];
    double[] expected = new double[3];
    assertThat(model.as(Gradient.class).orElseThrow().logDensity(point, gradient))
        .isEqualTo(
            Objective.byDifferences(model.newDensity()::logDensity)
                .valueAndGradient(point, expected));
    assertThat(gradient).containsExactly(expected, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "quantile", "conditionals"})
  void drawsHaveTheKnownMoments(String method) throws IOException {
    Model model = open();
    LinearPosterior posterior = (LinearPosterior) known(model);
    UniformRandomProvider random = new SplitMix64(4L);
    RunningMoments sample = new RunningMoments(3);
    RunningMoments squares = new RunningMoments(3);
    double[] point = new double[3];
    double[] values = new double[3];
    for (int n = 0; n < DRAWS; n++) {
      posterior.draw(random, point);
      if (method.equals("quantile")) {
        posterior.quantile(random.doubles(3).toArray(), point);
      } else if (method.equals("conditionals")) {
        posterior.redraw(1, point, random);
        posterior.redraw(0, point, random);
      }
      model.variables().newMapper().map(point, random, values);
      sample.add(values);
      squares.add(Arrays.stream(values).map(x -> x * x).toArray());
    }
    for (int i = 0; i < 3; i++) {
      Moments exact = posterior.moments(i).orElseThrow();
      assertThat(sample.mean(i))
          .isCloseTo(exact.mean(), within(4 * Math.sqrt(exact.variance() / DRAWS)));
      assertThat(squares.mean(i))
          .isCloseTo(exact.secondMoment(), within(4 * Math.sqrt(exact.varianceOfSquare() / DRAWS)));
    }
  }

  @Test
  void theKnownMomentsAreThoseOfTheMarginalDensities() throws IOException {
    KnownAnswers known = known(open());
    for (int variable = 0; variable < 3; variable++) {
      DoubleUnaryOperator density = known.marginalDensity(variable).orElseThrow();
      double[] raw = new double[5];
      for (double x : IntStream.range(-1000, 1000).mapToDouble(k -> k / 100.0).toArray()) {
        Arrays.setAll(
            raw, power -> raw[power] + density.applyAsDouble(x) * Math.pow(x, power) / 100);
      }
      Moments exact = known.moments(variable).orElseThrow();
      assertThat(raw[2] - raw[1] * raw[1]).isCloseTo(exact.variance(), withinPercentage(1e-4));
      assertThat(raw[4] - raw[2] * raw[2])
          .isCloseTo(exact.varianceOfSquare(), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1, 30, 5e4})
  void theNoiseQuantileInvertsItsDistributionFarIntoTheTails(double shape) {
    for (double p : new double[] {1e-15, 1e-6, 0.03, 0.4, 0.6, 0.999, 1 - 1e-12}) {
      double x = 2 * Math.exp(-2 * new NoiseVariance(shape, 2).quantile(p));
      double tail = p < 0.5 ? Gamma.regularizedGammaQ(shape, x) : Gamma.regularizedGammaP(shape, x);
      assertThat(tail).isCloseTo(Math.min(p, 1 - p), withinPercentage(1e-5));
    }
  }

  @Test
  void residualsKeepTheirDigitsFarFromTheOrigin() {
    LeastSquares rows = new LeastSquares(2);
    for (int i = 0; i < 100; i++) {
      rows.add(new double[] {1, 1e8 + i}, 1e8 + i + (i % 2 == 0 ? 0.5 : -0.5));
    }
    assertThat(rows.squares(new double[] {0, 1})).isCloseTo(25, within(1e-4));
  }

  private static KnownAnswers known(Model model) {
    return model.as(KnownAnswers.class).orElseThrow();
  }

  private Model open() throws IOException {
    String rows =
        IntStream.range(0, X.length)
            .mapToObj(i -> X[i] + "," + Y[i] + "\n")
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("data.csv"), "x,y\n" + rows);
    Target target = new LinearRegression();
    return target.open(
        Settings.of(
            target.descriptor(), "outcome=y,prior-sd=4,prior-shape=3,prior-scale=2,data=" + file));
  }
}

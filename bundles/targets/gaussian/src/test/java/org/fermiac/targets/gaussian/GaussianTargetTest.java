package org.fermiac.targets.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.DistributionFunction;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.RunningCovariance;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianTargetTest {
  private static final String SCALES = "mean=[1,-2,0.5],sd=[1,2,3],rho=-0.3";
  private static final String DENSE =
      "mean=[1,-2,0.5],covariance=[[1,-0.6,-0.9],[-0.6,4,-1.8],[-0.9,-1.8,9]]";
  private static final double[] MEAN = {1, -2, 0.5};
  private static final double[][] COVARIANCE = {{1, -0.6, -0.9}, {-0.6, 4, -1.8}, {-0.9, -1.8, 9}};
  private static final int DRAWS = 20_000;

  @ParameterizedTest
  @ValueSource(strings = {SCALES, DENSE})
  void densityAndGradientAgreeWithCommonsMath(String settings) {
    var reference = new MultivariateNormalDistribution(MEAN, COVARIANCE);
    double[] point = {0.3, 1, -2};
    double[] gradient = new double[3];
    double value = open(settings).as(Gradient.class).orElseThrow().logDensity(point, gradient);
    assertThat(value).isCloseTo(Math.log(reference.density(point)), within(1e-12));
    double[] expected = new double[3];
    Objective.byDifferences(x -> Math.log(reference.density(x))).valueAndGradient(point, expected);
    assertThat(gradient).containsExactly(expected, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {SCALES, DENSE})
  void exactDrawsAndASweepOfConditionalsKeepTheMoments(String settings) {
    Model model = open(settings);
    UniformRandomProvider random = new SplitMix64(1L);
    RunningCovariance drawn = new RunningCovariance(3);
    RunningCovariance swept = new RunningCovariance(3);
    double[] point = new double[3];
    for (int n = 0; n < DRAWS; n++) {
      model.as(ExactDraws.class).orElseThrow().draw(random, point);
      drawn.add(point);
      for (int block = 0; block < 3; block++) {
        model.as(Conditionals.class).orElseThrow().redraw(block, point, random);
      }
      swept.add(point);
    }
    for (RunningCovariance sample : List.of(drawn, swept)) {
      for (int i = 0; i < 3; i++) {
        assertThat(sample.mean()[i]).isCloseTo(MEAN[i], within(4 * (i + 1) / Math.sqrt(DRAWS)));
        for (int j = 0; j <= i; j++) {
          double se = Math.hypot((i + 1) * (j + 1), COVARIANCE[i][j]) / Math.sqrt(DRAWS);
          assertThat(sample.covariance(i, j)).isCloseTo(COVARIANCE[i][j], within(4 * se));
        }
      }
    }
  }

  @Test
  void theClosedFormFactorIsTheCholeskyFactor() {
    double[] uniforms = {0.1, 0.7, 0.95};
    double[] closed = new double[3];
    double[] dense = new double[3];
    open(SCALES).as(QuantileFunction.class).orElseThrow().quantile(uniforms, closed);
    open(DENSE).as(QuantileFunction.class).orElseThrow().quantile(uniforms, dense);
    assertThat(closed).containsExactly(dense, within(1e-12));
  }

  @Test
  void onlyALineHasADistributionFunction() {
    assertThat(open("mean=1,sd=2").as(DistributionFunction.class).orElseThrow().cumulative(3))
        .isCloseTo(0.8413447460685429, within(1e-14));
    assertThat(open("").as(DistributionFunction.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "covariance=[[1,2],[2,1]] | not positive definite",
        "dimension=4,rho=-0.5 | not positive definite",
        "covariance=[[1,0.5],[0.4,1]] | not symmetric",
        "covariance=[[1,0.5],[0.5]] | square",
        "covariance=[[1]],sd=2 | either",
        "mean=[1,2],sd=[1,2,3] | mean gives 2, sd gives 3"
      })
  void refusesSettingsThatDescribeNoGaussian(String settings, String message) {
    assertThatThrownBy(() -> open(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Model open(String settings) {
    Target target = new GaussianTarget();
    return target.open(Settings.of(target.descriptor(), settings));
  }
}

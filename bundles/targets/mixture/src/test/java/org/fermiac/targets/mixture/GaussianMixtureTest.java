package org.fermiac.targets.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Settings;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.optimise.Objective;
import org.junit.jupiter.api.Test;

class GaussianMixtureTest {
  private static final String SKEWED =
      "means=[[-1,0],[2,1]],weights=[0.7,0.3],covariances=[[1,0.5,0.5,2],[0.5,-0.2,-0.2,0.4]]";

  private static Model open(String settings) {
    return new GaussianMixture().open(Settings.of(new GaussianMixture().descriptor(), settings));
  }

  @Test
  void theDensityIsNormalisedAndHasTheKnownMoments() {
    Model model = open(SKEWED);
    Density density = model.newDensity();
    double[] powers = new double[5];
    for (double x = -12; x < 12; x += 0.25) {
      for (double y = -12; y < 12; y += 0.25) {
        double[] point = {x, y};
        double mass = Math.exp(density.logDensity(point)) / 16;
        Arrays.setAll(powers, k -> powers[k] + mass * Math.pow(point[1], k));
      }
    }
    Moments moments = model.as(KnownAnswers.class).orElseThrow().moments(1).orElseThrow();
    assertThat(new double[] {1, moments.mean(), moments.secondMoment(), moments.varianceOfSquare()})
        .containsExactly(
            new double[] {powers[0], powers[1], powers[2], powers[4] - powers[2] * powers[2]},
            within(1e-9));
  }

  @Test
  void theGradientMatchesDifferences() {
    Model model = open(SKEWED);
    double[] exact = new double[2];
    double[] numerical = new double[2];
    model.as(Gradient.class).orElseThrow().logDensity(new double[] {1, 0.5}, exact);
    Objective.byDifferences(model.newDensity()::logDensity)
        .valueAndGradient(new double[] {1, 0.5}, numerical);
    assertThat(exact).containsExactly(numerical, within(1e-7));
  }

  /** The map is triangular, so its Jacobian is a product, and that must be one over the density. */
  @Test
  void theQuantileMapHasTheRightJacobian() {
    Model model = open(SKEWED);
    double[][] points = new double[3][2];
    double[][] uniforms = {{0.68, 0.3}, {0.68 + 1e-7, 0.3}, {0.68, 0.3 + 1e-7}};
    for (int i = 0; i < 3; i++) {
      model.as(QuantileFunction.class).orElseThrow().quantile(uniforms[i], points[i]);
    }
    double jacobian = (points[1][0] - points[0][0]) * (points[2][1] - points[0][1]) / 1e-14;
    assertThat(-Math.log(jacobian))
        .isCloseTo(model.newDensity().logDensity(points[0]), within(1e-4));
  }

  @Test
  void namesEachFault() {
    assertThatThrownBy(() -> open("means=[[0,0],[1,1]],covariances=[[1,0,0,1],[1,2,2,1]]"))
        .hasMessageContaining("component 2 is not positive definite");
    assertThatThrownBy(() -> open("means=[[0,0]],covariances=[[1,0.1,0.2,1]]"))
        .hasMessageContaining("not symmetric");
    assertThatThrownBy(() -> open("weights=[0.5,0.6]"))
        .hasMessageContaining("the weights sum to 1.1");
    assertThatThrownBy(() -> open("sds=[1,2,3]")).hasMessageContaining("2 means but 3 sds");
  }
}

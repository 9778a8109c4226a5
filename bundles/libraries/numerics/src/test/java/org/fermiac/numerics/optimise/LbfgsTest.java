package org.fermiac.numerics.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fermiac.numerics.optimise.Lbfgs.Status;
import org.junit.jupiter.api.Test;

class LbfgsTest {
  private static double rosenbrock(double[] x, double[] gradient) {
    double valley = x[1] - x[0] * x[0];
    gradient[0] = 2 * (1 - x[0]) + 400 * x[0] * valley;
    gradient[1] = -200 * valley;
    return -(1 - x[0]) * (1 - x[0]) - 100 * valley * valley;
  }

  @Test
  void climbsRosenbrocksRidgeAtEveryStep() {
    Lbfgs search = new Lbfgs(LbfgsTest::rosenbrock, new double[] {-1.2, 1});
    for (double previous = search.value(); search.step(); previous = search.value()) {
      assertThat(search.value()).isGreaterThan(previous);
    }
    assertThat(search.status()).isEqualTo(Status.CONVERGED);
    assertThat(search.iterations()).isLessThan(50);
    assertThat(search.position()).containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void findsTheModeWhenScalesDifferByAMillion() {
    double[] scales = {1e-3, 1, 1e3};
    Objective objective =
        (x, gradient) -> {
          Arrays.setAll(gradient, i -> -(x[i] - 5 * scales[i]) / (scales[i] * scales[i]));
          return -100
              - 0.5
                  * IntStream.range(0, 3)
                      .mapToDouble(i -> Math.pow(gradient[i] * scales[i], 2))
                      .sum();
        };
    Lbfgs search = Lbfgs.maximise(objective, new double[] {1, 1, 1}, 1000);
    assertThat(search.value()).isCloseTo(-100, within(1e-6));
  }

  @Test
  void backsAwayFromNaN() {
    Objective gamma = Objective.byDifferences(x -> 3 * Math.log(x[0]) - 100 * x[0]);
    Lbfgs search = Lbfgs.maximise(gamma, new double[] {50}, 100);
    assertThat(search.status()).isEqualTo(Status.CONVERGED);
    assertThat(search.position()[0]).isCloseTo(0.03, within(1e-6));
    assertThat(Lbfgs.maximise(gamma, new double[] {-1}, 100).status()).isEqualTo(Status.BAD_START);
  }

  @Test
  void stallsAtAnEdge() {
    Lbfgs search =
        Lbfgs.maximise(
            Objective.byDifferences(x -> x[0] < 0 ? Double.NEGATIVE_INFINITY : -x[0]),
            new double[] {3},
            100);
    assertThat(search.status()).isEqualTo(Status.STALLED);
    assertThat(search.position()[0]).isCloseTo(0, within(1e-9));
  }

  @Test
  void recognisesAFunctionWithNoMaximum() {
    assertThat(
            Lbfgs.maximise(Objective.byDifferences(x -> x[0] * x[0]), new double[] {3}, 100)
                .status())
        .isEqualTo(Status.UNBOUNDED);
    assertThat(Lbfgs.maximise(Objective.byDifferences(x -> x[0]), new double[] {3}, 100).status())
        .isNotEqualTo(Status.CONVERGED);
  }
}

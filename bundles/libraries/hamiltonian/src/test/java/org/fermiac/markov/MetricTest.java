package org.fermiac.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class MetricTest {
  private static final double[] X = {1, -2, 0.5};
  private static final double[] Y = {0.3, 0.7, -4};

  private static Metric metric(boolean dense) {
    Metric metric = new Metric(3);
    if (dense) {
      metric.setDense(Cholesky.ofFactor(new double[][] {{2}, {-1, 3}, {0.5, 4, 0.1}}));
    } else {
      metric.setLowRank(
          new double[] {0.5, 1, 20},
          new double[][] {{0.6, 0, 0.8}, {0.8, 0, -0.6}},
          new double[] {0.1, 7});
    }
    return metric;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whiteningUndoesColouring(boolean dense) {
    double[] coloured = new double[3];
    double[] whitened = new double[3];
    metric(dense).colour(X, coloured);
    metric(dense).whiten(coloured, whitened);
    assertThat(whitened).containsExactly(X, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pullingBackIsTheTransposeOfColouring(boolean dense) {
    double[] coloured = new double[3];
    double[] pulled = new double[3];
    metric(dense).colour(X, coloured);
    metric(dense).pullBack(Y, pulled);
    assertThat(Vectors.dot(coloured, Y)).isCloseTo(Vectors.dot(X, pulled), within(1e-12));
  }
}

package org.fermiac.numerics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
  private static final double[][] MATRIX = {{4, 12, -16}, {12, 37, -43}, {-16, -43, 98}};

  @Test
  void choleskyFactorsAndSolves() {
    Cholesky cholesky = Cholesky.of(MATRIX).orElseThrow();
    assertThat(cholesky.toFactor())
        .isDeepEqualTo(new double[][] {{2, 0, 0}, {6, 1, 0}, {-8, 5, 3}});
    assertThat(cholesky.toMatrix()).isDeepEqualTo(MATRIX);
    assertThat(cholesky.logDeterminant()).isCloseTo(Math.log(36), within(1e-14));
    double[] x = {1, 2, 3};
    cholesky.multiplyUpper(x);
    cholesky.multiplyLower(x);
    assertThat(x).containsExactly(-20, -43, 192);
    cholesky.solve(x);
    assertThat(x).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    assertThat(Vectors.dot(cholesky.inverse()[1], MATRIX[1])).isCloseTo(1, within(1e-12));
  }

  @Test
  void aSingularMatrixIsRefusedUnlessRegularised() {
    double[][] singular = {{1, 1, 0}, {1, 1, 0}, {0, 0, 0}};
    assertThat(Cholesky.of(singular)).isEmpty();
    assertThat(Cholesky.of(new double[][] {{Double.NaN}})).isEmpty();
    assertThat(Cholesky.regularised(singular).toMatrix()[1])
        .containsExactly(singular[1], within(1e-9));
  }

  @Test
  void eigenvectorsRebuildTheMatrix() {
    SymmetricEigen eigen = SymmetricEigen.of(MATRIX);
    double[] values = eigen.values();
    assertThat(values[0]).isGreaterThan(values[1]);
    assertThat(values[0] * values[1] * values[2]).isCloseTo(36, within(1e-9));
    assertThat(Vectors.dot(eigen.vector(0), eigen.vector(2))).isCloseTo(0, within(1e-14));
    for (int row = 0; row < 3; row++) {
      assertThat(eigen.map(value -> value)[row]).containsExactly(MATRIX[row], within(1e-12));
    }
  }

  @Test
  void aTinyEigenvalueKeepsItsDigits() {
    double[] values = SymmetricEigen.of(new double[][] {{1e12, 0.5}, {0.5, 1e-12}}).values();
    assertThat(values[1]).isCloseTo(0.75e-12, withinPercentage(1e-10));
  }
}

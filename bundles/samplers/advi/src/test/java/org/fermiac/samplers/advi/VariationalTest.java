package org.fermiac.samplers.advi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class VariationalTest {
  @Test
  void aSmallStepMultipliesTheFactorByALowerTriangle() {
    Variational fit = new Variational(new double[2], true, i -> i + 2);
    fit.reshape(new double[] {0.01, 0.02}, new double[] {3, 4});
    double[] first = {1, 0};
    double[] second = {0, 1};
    fit.stretch(first);
    fit.stretch(second);
    assertThat(first).containsExactly(new double[] {2 * Math.exp(0.015), 3 * 0.06}, within(1e-12));
    assertThat(second).containsExactly(new double[] {0, 3 * Math.exp(0.04)}, within(1e-12));
    double[] gradient = {5, 7};
    fit.pullBack(gradient);
    assertThat(gradient)
        .containsExactly(new double[] {5 * first[0] + 7 * first[1], 7 * second[1]}, within(1e-12));
  }
}

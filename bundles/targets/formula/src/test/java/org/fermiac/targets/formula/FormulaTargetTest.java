package org.fermiac.targets.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Settings;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTargetTest {
  private static Model open(String settings) {
    FormulaTarget target = new FormulaTarget();
    return target.open(Settings.of(target.descriptor(), settings));
  }

  @Test
  void namesBecomeCoordinatesAndAHalfIsNotZero() {
    Model model = open("-1/2 * (x^2 + pow(y[2], 2)) + y[1]");
    double[] gradient = new double[3];
    assertThat(model.space().coordinates())
        .extracting(Variable::name)
        .containsExactly("x", "y[1]", "y[2]");
    assertThat(model.as(Gradient.class).orElseThrow().logDensity(new double[] {1, 2, 3}, gradient))
        .isEqualTo(-3);
    assertThat(gradient).containsExactly(-1, 1, -3);
  }

  @Test
  void aDimensionMakesVectors() {
    assertThat(open("-dot_self(x),dimension=3").newDensity().logDensity(new double[] {1, 2, 3}))
        .isEqualTo(-14);
  }

  @Test
  void aBoundBringsItsJacobian() {
    assertThat(open("-x,lower=[x=0]").newDensity().logDensity(new double[] {1}))
        .isCloseTo(1 - Math.E, within(1e-15));
  }

  @Test
  void theExampleOpens() {
    assertThat(
            open(new FormulaTarget().examples().get(0).settings())
                .newDensity()
                .logDensity(new double[] {2, 0}))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      -x^2 +; column 7: Expected an expression
      sqare(x); Did you mean "square"?
      3; has no variable
      cos(pi * x); Write pi()
      -x,lower=[z=0]; no variable z
      -dot_self(x); dimension=
      """)
  void explainsWhatItCannotRead(String settings, String message) {
    assertThatThrownBy(() -> open(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

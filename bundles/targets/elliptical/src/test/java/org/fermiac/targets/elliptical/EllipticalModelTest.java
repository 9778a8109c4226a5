package org.fermiac.targets.elliptical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.core.Moments;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.numerics.linear.SymmetricEigen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EllipticalModelTest {
  private static EllipticalModel open(Target target, String settings) {
    return (EllipticalModel) target.open(Settings.of(target.descriptor(), settings));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void thePrecisionHasTheStatedConditionNumber(boolean rotated) {
    EllipticalModel model =
        open(new IllConditionedTarget(), "dimension=3,condition=1e4,rotated=" + rotated);
    double[][] precision = new double[3][3];
    for (int i = 0; i < 3; i++) {
      double[] point = new double[3];
      point[i] = -1;
      model.logDensity(point, precision[i]);
    }
    assertThat(SymmetricEigen.of(precision).values())
        .containsExactly(new double[] {100, 1, 0.01}, within(1e-8));
    assertThat(precision[0][1] != 0).isEqualTo(rotated);
  }

  @Test
  void momentsThatDoNotExistAreNotGiven() {
    Moments six = open(new StudentTarget(), "degrees-of-freedom=6").moments(0).orElseThrow();
    assertThat(six.variance()).isEqualTo(1.5);
    assertThat(six.varianceOfSquare()).isEqualTo(13.5 - 2.25);
    EllipticalModel cauchy = open(new StudentTarget(), "degrees-of-freedom=1");
    assertThat(cauchy.moments(0).orElseThrow().mean()).isNaN();
    assertThat(cauchy.marginalDensity(0).orElseThrow().applyAsDouble(1))
        .isCloseTo(0.5 / Math.PI, within(1e-12));
  }
}

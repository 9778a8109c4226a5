package org.fermiac.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class VariableTest {
  @Test
  void statesThatAreNumbersAreStoredAsThemselves() {
    Variable spin = Variable.finite("s", List.of("-1", "1"));
    assertThat(spin.value(0)).isEqualTo(-1);
    assertThat(spin.state(1)).isEqualTo(1);
    assertThat(spin.state(0)).isEqualTo(-1);
    assertThat(Variables.of(Space.of(List.of(spin))).areCoordinates()).isFalse();
  }

  @Test
  void otherStatesAreStoredByIndex() {
    Variable size = Variable.finite("size", List.of("1", "2", "3+"));
    assertThat(size.isCategorical()).isTrue();
    assertThat(size.value(2)).isEqualTo(2);
  }

  @Test
  void theMomentsOfADieAreTheTextbookOnes() {
    double[] sixths = new double[6];
    Arrays.fill(sixths, 1 / 6.0);
    Moments die = Moments.of(Variable.finite("die", List.of("1", "2", "3", "4", "5", "6")), sixths);
    assertThat(die.variance()).isCloseTo(35 / 12.0, within(1e-12));
    assertThat(die.varianceOfSquare()).isCloseTo(2275 / 6.0 - Math.pow(91 / 6.0, 2), within(1e-10));
  }
}

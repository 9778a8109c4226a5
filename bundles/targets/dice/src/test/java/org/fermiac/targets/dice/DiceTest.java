package org.fermiac.targets.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Settings;
import org.junit.jupiter.api.Test;

class DiceTest {
  private static DiceModel open(String settings) {
    return (DiceModel) new Dice().open(Settings.of(new Dice().descriptor(), settings));
  }

  /** Galileo counted 25 ways for three dice to make nine, and 27 to make ten. */
  @Test
  void threeDiceMakeTenMoreOftenThanNine() {
    assertThat(Arrays.copyOfRange(open("count=3").probabilities(3).orElseThrow(), 6, 8))
        .containsExactly(new double[] {25 / 216.0, 27 / 216.0}, within(1e-15));
  }

  @Test
  void aLoadedDieNeverShowsAFaceOfProbabilityZero() {
    DiceModel dice = open("count=50,probabilities=[0.5,0,0.5]");
    double[] point = new double[50];
    dice.draw(new SplitMix64(1L), point);
    assertThat(point).containsOnly(0, 2);
  }

  @Test
  void namesAMismatch() {
    assertThatThrownBy(() -> open("sides=4,probabilities=[0.5,0.5]"))
        .hasMessageContaining("4 sides but 2 probabilities");
  }
}

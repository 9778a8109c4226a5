package org.fermiac.samplers.qmc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SequenceTest {
  private static long occupiedCells(Sequence sequence, int points, int across, int down) {
    double[] unit = new double[2];
    return IntStream.range(0, points)
        .map(
            index -> {
              sequence.point(index, 7, unit);
              return down * (int) (unit[0] * across) + (int) (unit[1] * down);
            })
        .distinct()
        .count();
  }

  @Test
  void scrambledSobolPointsStillFillEveryDyadicBox() {
    for (int across = 1; across <= 256; across *= 2) {
      assertThat(occupiedCells(new Sobol(2), 256, across, 256 / across)).isEqualTo(256);
    }
  }

  @Test
  void scrambledHaltonPointsStillFillEveryBoxOfTheirBases() {
    assertThat(occupiedCells(new Halton(2), 16 * 27, 16, 27)).isEqualTo(16 * 27);
  }

  @Test
  void skippingToASobolPointIsTheSameAsWalkingThere() {
    double[] walked = new double[5];
    double[] skipped = new double[5];
    Sequence walker = new Sobol(5);
    for (int index = 0; index < 20; index++) {
      walker.point(index, 3, walked);
      new Sobol(5).point(index, 3, skipped);
      assertThat(skipped).isEqualTo(walked);
    }
  }

  /** Chi-squared with 24 degrees of freedom exceeds 66 with probability 1e-5. */
  @Test
  void eachPointIsUniformOverTheSeeds() {
    for (Sequence sequence : List.of(new Sobol(2), new Halton(2))) {
      int[] counts = new int[25];
      double[] unit = new double[2];
      for (long seed = 0; seed < 10_000; seed++) {
        sequence.point(5, Sequence.hash(1, seed), unit);
        counts[5 * (int) (unit[0] * 5) + (int) (unit[1] * 5)]++;
      }
      assertThat(Arrays.stream(counts).mapToDouble(count -> Math.pow(count - 400, 2) / 400).sum())
          .isLessThan(66);
    }
  }
}

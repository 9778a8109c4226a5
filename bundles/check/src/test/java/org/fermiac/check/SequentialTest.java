package org.fermiac.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class SequentialTest {
  private record Uniform(double pValue) implements Sequential.Evidence {
    @Override
    public String describe() {
      return "chance";
    }
  }

  /** The design is the same at any rate, so it is tested at one that can be observed. */
  @Test
  void falseAlarmsComeAtTheDesignedRate() {
    UniformRandomProvider random = new SplitMix64(1);
    int runs = 200_000;
    long alarms =
        IntStream.range(0, runs)
            .mapToObj(
                run ->
                    Sequential.test(
                        0.01,
                        growth -> List.of(new Uniform(random.nextDouble())),
                        all -> "",
                        seen -> seen))
            .filter(verdict -> verdict.outcome() == CheckResult.Outcome.FAILED)
            .count();
    assertThat((double) alarms).isCloseTo(0.01 * runs, within(4 * Math.sqrt(0.01 * runs)));
  }
}

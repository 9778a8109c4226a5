package org.fermiac.samplers.nested;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.fermiac.core.Estimate;
import org.junit.jupiter.api.Test;

class IntegralTest {
  private static final double PRIOR = Double.NEGATIVE_INFINITY;

  private static Ledger ledger(double... deathsAndBirths) {
    Ledger ledger = new Ledger();
    for (int i = 0; i < deathsAndBirths.length; i += 2) {
      ledger.points.add(new Point(new double[1], deathsAndBirths[i], deathsAndBirths[i + 1], i));
    }
    return ledger;
  }

  @Test
  void birthsAndDeathsGiveTheLivePoints() {
    assertThat(new Integral(ledger(1, PRIOR, 4, PRIOR, 2, 1, 3, 2, 5, 2)).live)
        .containsExactly(2, 2, 3, 2, 1);
  }

  @Test
  void aPlateauTakesItsShareOfTheLivePoints() {
    // Three of four lie at likelihood 1, and the rest of the prior is at e.
    Integral integral =
        new Integral(ledger(0, PRIOR, 0, PRIOR, 0, PRIOR, 1, PRIOR, 1, 0, 1, 0, 1, 0));
    assertThat(integral.logEvidence.value())
        .isCloseTo(Math.log(0.75 + 0.25 * Math.E), within(1e-12));
  }

  @Test
  void drawsOfZeroLikelihoodShrinkThePriorAndWidenTheError() {
    Ledger ledger = new Ledger();
    IntStream.range(0, 100).forEach(n -> ledger.points.add(new Point(new double[1], 0, PRIOR, n)));
    ledger.zeros = 900;
    Estimate evidence = new Integral(ledger).logEvidence;
    assertThat(evidence.value()).isCloseTo(Math.log(0.1), within(1e-12));
    assertThat(evidence.standardError()).isCloseTo(Math.sqrt(0.9 / 100), withinPercentage(1));
  }
}

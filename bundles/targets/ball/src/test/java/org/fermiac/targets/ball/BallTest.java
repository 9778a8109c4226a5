package org.fermiac.targets.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;

class BallTest {
  @Test
  void theEvidenceIsTheVolume() {
    assertThat(Math.exp(new BallModel(3).logEvidence().orElseThrow()))
        .isCloseTo(4 * Math.PI / 3, within(1e-12));
    assertThat(new BallModel(10).facts()).containsEntry("Share of the cube", "0.00249039");
  }

  @Test
  void thePriorAndLikelihoodAddUpToTheDensity() {
    BallModel ball = new BallModel(4);
    double[] point = new double[4];
    ball.draw(new SplitMix64(1L), point);
    assertThat(ball.logPrior(point) + ball.logLikelihood(point))
        .isEqualTo(ball.newDensity().logDensity(point))
        .isZero();
  }

  /** Archimedes: a slice of the ball in three dimensions has the area π (1 − x²). */
  @Test
  void theMarginalIsTheAreaOfASlice() {
    assertThat(new BallModel(3).marginalDensity(0).orElseThrow().applyAsDouble(0.5))
        .isCloseTo(0.75 * 0.75, within(1e-12));
  }
}

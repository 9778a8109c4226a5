package org.fermiac.hamiltonian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.markov.Metric;
import org.fermiac.markov.Models;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class LowRankFitTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  /**
   * Fits draws of N(0, I + (variance − 1) u uᵀ), where u is along the diagonal, with noise in the
   * gradients.
   */
  private Metric fit(int dimension, int draws, double variance, double noise) {
    double[] unit = Models.filled(dimension, 1 / Math.sqrt(dimension));
    double[][] positions = new double[draws][dimension];
    double[][] gradients = new double[draws][dimension];
    for (int k = 0; k < draws; k++) {
      Variates.normal(random, positions[k]);
      Variates.normal(random, gradients[k]);
      Vectors.scale(noise, gradients[k]);
      Vectors.addScaled(-1, positions[k], gradients[k]);
      double along = Vectors.dot(unit, positions[k]);
      Vectors.addScaled((Math.sqrt(variance) - 1) * along, unit, positions[k]);
      Vectors.addScaled((1 - 1 / Math.sqrt(variance)) * along, unit, gradients[k]);
    }
    Metric metric = new Metric(dimension);
    new LowRankFit(positions, gradients, Models.filled(dimension, 1)).applyTo(metric, 2);
    return metric;
  }

  @ParameterizedTest
  @CsvSource({"20, 60, 100", "20, 60, 0.01", "100, 40, 100"})
  void findsTheOneDirectionThatIsOut(int dimension, int draws, double variance) {
    Metric metric = fit(dimension, draws, variance, 0);
    double[] stretched = new double[dimension];
    metric.colour(Models.filled(dimension, 1), stretched);
    assertThat(metric.rank()).isEqualTo(1);
    assertThat(stretched)
        .containsExactly(
            Models.filled(dimension, Math.sqrt(variance)), within(0.01 * Math.sqrt(variance)));
  }

  @Test
  void takesNoDirectionFromNoise() {
    assertThat(fit(100, 100, 1, 0.3).rank()).isZero();
  }
}

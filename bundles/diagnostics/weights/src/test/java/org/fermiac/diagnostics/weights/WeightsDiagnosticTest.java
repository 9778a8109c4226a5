package org.fermiac.diagnostics.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  /** Ratios of a standard Gaussian to a Gaussian proposal of the given width. */
  private double[] logWeights(int dimension, double width) {
    return DoubleStream.generate(
            () ->
                dimension * Math.log(width)
                    + 0.5 * (1 - width * width) * Variates.chiSquared(random, dimension))
        .limit(4000)
        .toArray();
  }

  private static ArrayRun.Diagnosis diagnose(OutputKind kind, double[] logWeights) {
    return new ArrayRun(kind)
        .add("x", logWeights)
        .addStatistic(Statistics.LOG_WEIGHT, logWeights)
        .diagnose(new WeightsDiagnostic());
  }

  @Test
  void weightsDegenerateAsTheDimensionGrows() {
    var low = diagnose(OutputKind.WEIGHTED, logWeights(2, 1.5));
    var middle = diagnose(OutputKind.WEIGHTED, logWeights(10, 1.5));
    var high = diagnose(OutputKind.WEIGHTED, logWeights(100, 1.5));
    // In each dimension the mean squared weight is s² / √(2s² − 1).
    double kept = Math.sqrt(2 * 2.25 - 1) / 2.25;
    assertThat(low.runFigures().get("kishEss"))
        .isCloseTo(4000 * Math.pow(kept, 2), withinPercentage(4));
    assertThat(middle.runFigures().get("kishEss"))
        .isCloseTo(4000 * Math.pow(kept, 10), withinPercentage(20));
    assertThat(low.findings()).isEmpty();
    assertThat(high.messages()).contains("degenerate", "each dimension");
    assertThat(high.findings()).allMatch(Finding::unconverged);
  }

  @Test
  void aProposalThatIsTooNarrowHasAHeavyTail() {
    assertThat(diagnose(OutputKind.APPROXIMATION, logWeights(2, 0.2)).messages())
        .contains("far from the target (Pareto k");
  }

  @Test
  void onlyAnApproximationWithEvenWeightsIsCalledClose() {
    assertThat(diagnose(OutputKind.APPROXIMATION, logWeights(2, 1.05)).messages())
        .contains("close to the target");
    assertThat(diagnose(OutputKind.APPROXIMATION, logWeights(2, 2)).messages())
        .contains("is rough");
  }

  @Test
  void nearlyEqualWeightsAreHarmlessWhateverTheirShape() {
    double[] logWeights =
        DoubleStream.generate(() -> 1e-7 / random.nextDouble()).limit(4000).toArray();
    assertThat(diagnose(OutputKind.WEIGHTED, logWeights).findings()).isEmpty();
    assertThat(diagnose(OutputKind.WEIGHTED, new double[4000]).findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NEGATIVE_INFINITY, Double.NaN})
  void unusableWeightsAreAnError(double logWeight) {
    assertThat(diagnose(OutputKind.WEIGHTED, new double[] {logWeight, logWeight}).findings())
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.ERROR);
  }
}

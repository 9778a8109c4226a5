package org.fermiac.diagnostics.geweke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.OutputKind;
import org.fermiac.diagnosis.ArrayRun;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Test;

class GewekeDiagnosticTest {
  private final UniformRandomProvider random = new SplitMix64(1);

  private double[] chain(double rho) {
    return DoubleStream.iterate(0, x -> rho * x + Variates.normal(random))
        .skip(100)
        .limit(1000)
        .toArray();
  }

  @Test
  void stationaryChainsNeedNoBurnIn() {
    ArrayRun run = new ArrayRun(OutputKind.MARKOV_CHAIN);
    IntStream.range(0, 200).forEach(v -> run.add("x" + v, chain(v / 220.0), chain(v / 220.0)));
    run.add(
        "cauchy",
        Arrays.stream(chain(0)).map(x -> 1 / x).toArray(),
        Arrays.stream(chain(0)).map(x -> 1 / x).toArray());
    var diagnosis = run.diagnose(new GewekeDiagnostic());
    assertThat(diagnosis.findings()).isEmpty();
    assertThat(diagnosis.runFigures()).containsEntry("suggestedBurnIn", 0.0);
  }

  @Test
  void aTransientInOneChainIsMeasured() {
    double[] late = chain(0.5);
    Arrays.setAll(late, i -> late[i] + (i < 180 ? 1e4 * Math.exp(-i / 25.0) : 0));
    var diagnosis =
        new ArrayRun(OutputKind.MARKOV_CHAIN)
            .add("x", chain(0.5), late)
            .diagnose(new GewekeDiagnostic());
    assertThat(diagnosis.messages()).contains("Discard the first 20% (--burn-in 0.2)");
  }

  @Test
  void theScoreIsStandardNormalWithoutDrift() {
    double[] scores =
        Stream.generate(() -> Drift.of(chain(0.3)).orElseThrow())
            .limit(500)
            .mapToDouble(Drift::z)
            .toArray();
    assertThat(Vectors.variance(scores)).isCloseTo(1, within(4 * Math.sqrt(2.0 / 500)));
  }
}

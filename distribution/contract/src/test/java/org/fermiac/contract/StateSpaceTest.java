package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.Model;
import org.fermiac.core.Spec;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateSpaceTest {
  @ParameterizedTest
  @ValueSource(strings = {"bootstrap", "auxiliary"})
  void aFilterOfFewParticlesIsStillUnbiased(String method) {
    Summary summary =
        Fixtures.run(
            Fixtures.open("linear-state-space:steps=6"),
            Fixtures.request("particle-filter:passes=8,method=" + method)
                .withChains(400)
                .withDraws(8));
    assertThat(new Accuracy(summary, variable -> Double.NaN).misses).isEmpty();
  }

  @Test
  void filteringIgnoresLaterObservations(@TempDir Path folder) throws IOException {
    Spec target =
        Spec.parse("linear-state-space:phi=0.6,sigma=0.8")
            .with("data", Files.writeString(folder.resolve("y.csv"), "y\n1\n-3\n").toString());
    VariableSummary first =
        Fixtures.ENGINE
            .run(Fixtures.request("particle-filter:smoothing=none").withTarget(target))
            .variable("x[1]");
    // The state and the noise both have variance 1, so the state is half the first observation.
    assertThat(first.mean()).isCloseTo(0.5, within(4 * first.mcse()));
  }

  @Test
  void aPassIsOneEvaluation() {
    Summary summary =
        Fixtures.run(
            Fixtures.open("linear-state-space"),
            Fixtures.request("particle-filter:passes=7").withDraws(50));
    assertThat(summary.run().cost().orElseThrow().evaluations()).isEqualTo(4 * 7);
    assertThat(summary.draws()).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"phi", "sigma"})
  void particleMetropolisIsExactWithAVeryNoisyFilter(String unknown) {
    Summary summary =
        Fixtures.run(
            Fixtures.open("linear-state-space:steps=8,unknown=" + unknown),
            Fixtures.request("particle-metropolis:particles=6").withDraws(20_000));
    assertThat(new Accuracy(summary, variable -> Double.NaN).misses).isEmpty();
  }

  @Test
  void particleMetropolisAndNutsAgreeOnStochasticVolatility(@TempDir Path folder)
      throws IOException {
    Path data =
        Files.writeString(
            folder.resolve("returns.csv"),
            "r\n0.3\n-0.1\n0.4\n-1.9\n2.4\nNA\n-1.1\n0.6\n-0.2\n0.1\n");
    Model model =
        Fixtures.ENGINE
            .openTarget(Spec.parse("stochastic-volatility").with("data", data.toString()))
            .model();
    Summary particles =
        Fixtures.run(model, Fixtures.request("particle-metropolis").withDraws(4000));
    Summary gradients =
        Fixtures.run(model, Fixtures.request("nuts").withWarmup(400).withDraws(500));
    for (String name : List.of("mu", "phi", "sigma", "h[1]", "h[6]")) {
      double error = Math.hypot(particles.variable(name).mcse(), gradients.variable(name).mcse());
      assertThat(particles.variable(name).mean())
          .as(name)
          .isCloseTo(gradients.variable(name).mean(), within(4 * error));
    }
  }

  @Test
  void aFilterRefusesUnknownParameters() {
    assertThatThrownBy(
            () ->
                Fixtures.ENGINE.plan(
                    Fixtures.request("linear-state-space:unknown=phi", "particle-filter")))
        .hasMessageContaining("particle-metropolis");
  }
}

package org.fermiac.acceptance.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fermiac.acceptance.direct.Runs.ENGINE;
import static org.fermiac.acceptance.direct.Runs.assertMatchesKnownAnswers;
import static org.fermiac.acceptance.direct.Runs.assertNear;
import static org.fermiac.acceptance.direct.Runs.bare;
import static org.fermiac.acceptance.direct.Runs.draws;
import static org.fermiac.acceptance.direct.Runs.problems;
import static org.fermiac.acceptance.direct.Runs.request;
import static org.fermiac.acceptance.direct.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fermiac.core.Estimate;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RejectionTest {
  private static final String TOO_WIDE = "rejection:proposal=gaussian,centre=0,scale=1.01";

  private static Map<String, Double> figures(RunRequest request) {
    return draws(request.withChains(1)).report(0).figures();
  }

  private static void assertAccepts(double rate, int draws, Map<String, Double> figures) {
    assertThat(figures.get("acceptanceRate"))
        .isCloseTo(rate, within(4 * rate * Math.sqrt((1 - rate) / draws)));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.7854, 50000", "5, 0.16449, 20000", "10, 0.0024904, 2000"})
  void theCubeAcceptsTheShareThatTheBallFills(int dimension, double rate, int draws) {
    Summary summary =
        run(request("ball:dimension=" + dimension, "rejection").withChains(1).withDraws(draws));
    assertAccepts(rate, draws, summary.run().draws().report(0).figures());
    Estimate volume = summary.logEvidence().orElseThrow();
    assertThat(volume.value())
        .isCloseTo(Math.log(rate * (1 << dimension)), within(4 * volume.standardError()));
    assertThat(problems(summary)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "gaussian:dimension=2, rejection:bound=3",
    "distribution:beta, rejection:bound=3",
    "distribution:normal, 'rejection:bound=3,proposal=gaussian,centre=0,scale=2'"
  })
  void aBoundOfThreeAcceptsAThird(String target, String sampler) {
    assertAccepts(1 / 3.0, 20_000, figures(request(target, sampler).withDraws(20_000)));
  }

  /** With normalised densities the rate is one over the bound, which is found here, not given. */
  @Test
  void aGaussianOnePerCentTooWideInAThousandDimensionsHasABoundOf20959() {
    Map<String, Double> figures =
        figures(request("gaussian:dimension=1000", TOO_WIDE).withDraws(3));
    assertThat(Math.exp(figures.getOrDefault("logBound", 0.0))).isCloseTo(20_959, within(0.5));
    // Three waits of this mean sum to a gamma variate, which is inside these limits with
    // probability 0.9998.
    assertThat(figures.getOrDefault("proposalsInAChain", 0.0) / 20_959).isBetween(0.08, 13.9);
  }

  @Test
  void manyShortChainsDoNotInflateTheEvidence(@TempDir Path folder) throws IOException {
    // With four acceptances in a chain, their plain share of the proposals is a quarter too high.
    assertFindsTheEvidence(oneInTen(folder).withDraws(4).withChains(300));
  }

  @Test
  void chainsThatAcceptNothingCountTowardsTheEvidence(@TempDir Path folder) throws IOException {
    // About half of these chains accept nothing, and the others alone give twice the evidence.
    assertFindsTheEvidence(oneInTen(folder).withBudget(7 * 200).withChains(200));
  }

  @Test
  void aBudgetTooSmallForTheSearchStillFindsTheSupport() {
    Summary summary =
        Runs.run(request("ball:dimension=10", "rejection").withBudget(340).withChains(1));
    assertThat(summary.run().cost().orElseThrow().evaluations()).isEqualTo(340);
  }

  private static RunRequest oneInTen(Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("chain.csv"), "from,a,b\ninitial,0.1,0.9\na,1,0\nb,0,1\n");
    RunRequest request = request("markov-chain:steps=1,given=[x[1]=a]", "ancestral");
    return request.withTarget(request.target().with("data", file.toString()));
  }

  private static void assertFindsTheEvidence(RunRequest request) {
    Summary summary = Runs.run(request);
    Estimate evidence = summary.logEvidence().orElseThrow();
    assertThat(evidence.value())
        .isCloseTo(
            summary.known().logEvidence().orElseThrow(),
            within(Runs.ERRORS * evidence.standardError()));
  }

  @Test
  void acceptingEveryProposalStillLeavesAnError() {
    assertFindsTheEvidence(request("ball:dimension=1", "rejection").withDraws(100));
  }

  @Test
  @Tag("slow")
  void aGaussianOnePerCentTooWideInAThousandDimensionsAcceptsOneIn20959() {
    assertAccepts(
        1 / 20_959.0, 400, figures(request("gaussian:dimension=1000", TOO_WIDE).withDraws(400)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rejection:bound=1.5,proposal=gaussian,centre=0,scale=2",
        "rejection:bound=3,proposal=gaussian,centre=0,scale=0.97"
      })
  void aViolatedEnvelopeIsAnErrorEvenWhereNoProposalFalls(String sampler) {
    assertThat(problems(run("distribution:normal", sampler)))
        .anyMatch(message -> message.startsWith("ERROR rejection: The envelope is violated"));
  }

  @ParameterizedTest
  @CsvSource({
    "ball:dimension=40, rejection:patience=20000, Nothing was accepted in 20000 proposals",
    "distribution:cauchy, rejection:proposal=gaussian, tails are too light",
    "ball, 'rejection:proposal=uniform,centre=5,scale=1', no point was found"
  })
  void acceptingNothingStopsTheRunAndSaysWhy(String target, String sampler, String reason) {
    assertThat(ENGINE.run(request(target, sampler)).run().failure().orElseThrow()).contains(reason);
  }

  @Test
  void theAutomaticProposalCoversHeavyTails() {
    Summary summary = run("distribution:cauchy", "rejection");
    assertNear(
        "P(x > 10)",
        Marginal.of(summary.run().draws(), 0).map(x -> x > 10 ? 1 : 0),
        Math.atan(0.1) / Math.PI);
    assertThat(problems(summary)).noneMatch(message -> message.contains("envelope"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distribution:student-t,df=30",
        "distribution:log-normal",
        "distribution:gamma,shape=0.5",
        "mixture",
        "mixture:means=[0,200],weights=[0.99,0.01]"
      })
  void adaptiveRejectionRefusesADensityThatIsNotLogConcave(String target) {
    assertThatThrownBy(() -> run(target, "adaptive-rejection"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not log-concave near");
  }

  /** The notch is narrower than the survey's steps, so only the envelope can find it. */
  @Test
  void adaptiveRejectionFindsAFlawWhileSampling() {
    Model notched = bare(1, x -> -x[0] * x[0] / 2 - (x[0] > 1.04 && x[0] < 1.10 ? 1 : 0));
    RunRequest request = request("model", "adaptive-rejection").withChains(16).withDraws(5000);
    assertThat(ENGINE.run(notched, request).run().failure().orElseThrow())
        .contains("not log-concave near 1.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian:dimension=1", "distribution:gamma"})
  void theEnvelopeMakesEvaluationsRare(String target) {
    Summary summary = run(request(target, "adaptive-rejection").withChains(1).withDraws(50_000));
    assertMatchesKnownAnswers(summary);
    assertThat(summary.run().cost().orElseThrow().evaluations()).isLessThan(1000);
  }
}

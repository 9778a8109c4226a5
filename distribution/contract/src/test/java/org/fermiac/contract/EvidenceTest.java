package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Density;
import org.fermiac.core.Estimate;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Spec;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.fermiac.numerics.Vectors;
import org.fermiac.tables.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The four routes to the evidence. Bridge sampling runs on the draws of NUTS. */
class EvidenceTest {
  /** Only bridge sampling needs the diagnostics. */
  private static Engine engineFor(String sampler) {
    return sampler.equals("nuts") ? Fixtures.ENGINE : Fixtures.BARE;
  }

  @ParameterizedTest
  @CsvSource({"nested,100", "smc,100", "ais:temperatures=200,40", "importance,2000", "nuts,500"})
  void findsTheEvidenceOfTheWells(String sampler, int draws) {
    String reference = System.getProperty("fermiac.reference", "");
    assumeTrue(!reference.isEmpty());
    Path folder = Path.of(reference, "data");
    double expected =
        Json.read(folder.resolve("wells.expected.json")).get("logEvidence").asDouble();
    Spec wells =
        Spec.parse("logistic-regression:outcome=switched")
            .with("data", folder.resolve("wells.csv").toString());
    Estimate found =
        engineFor(sampler)
            .run(Fixtures.request(sampler).withTarget(wells).withChains(2).withDraws(draws))
            .logEvidence()
            .orElseThrow();
    assertThat(found.standardError()).isLessThan(0.5);
    assertThat(found.value())
        .isCloseTo(
            expected,
            within(
                Math.min(
                    0.01 + 3.5 * found.standardError(), sampler.equals("importance") ? 0.05 : 2)));
  }

  /** One chain, so that each error comes from within a run. */
  @ParameterizedTest
  @CsvSource({
    "nested,100",
    "nested:dynamic=true,50",
    "nested:method=slice,50",
    "smc,300",
    "ais,200",
    "nuts,400",
    "particle-filter,100"
  })
  void intervalsCoverTheTruthAndAreNoWiderThanTheyNeedBe(String sampler, int draws) {
    Model model = Fixtures.open("linear-state-space:steps=3,sigma=2");
    double truth = model.as(KnownAnswers.class).orElseThrow().logEvidence().orElseThrow();
    double[] scores = new double[100];
    for (int seed = 0; seed < scores.length; seed++) {
      Estimate found =
          engineFor(sampler)
              .run(
                  model,
                  Fixtures.request(sampler)
                      .withSeed(seed)
                      .withChains(1)
                      .withWarmup(150)
                      .withDraws(draws))
              .logEvidence()
              .orElseThrow();
      scores[seed] = (found.value() - truth) / found.standardError();
    }
    assertThat(Arrays.stream(scores).filter(score -> Math.abs(score) < 1.96).count())
        .isGreaterThanOrEqualTo(88);
    assertThat(Math.sqrt(Vectors.variance(scores))).isGreaterThan(0.7);
  }

  static Stream<Arguments> awkwardLikelihoods() {
    double none = Double.NEGATIVE_INFINITY;
    double bell = Math.log(2 * Math.PI * 1e-4 / 4);
    Map<String, Density> likelihoods = new LinkedHashMap<>();
    likelihoods.put("a floor", x -> Math.max(-Vectors.dot(x, x) / 0.02, -4));
    likelihoods.put("a flat top", x -> Math.min(-Vectors.dot(x, x) / 0.02, -4));
    likelihoods.put(
        "steps",
        x -> Vectors.norm(x) < 0.1 ? Math.log(100) : Vectors.norm(x) < 0.5 ? Math.log(5) : 0);
    likelihoods.put("a constant", x -> 2);
    likelihoods.put("a small disc", x -> Vectors.norm(x) < 0.05 ? 0 : none);
    likelihoods.put("a small bell", x -> Vectors.norm(x) < 0.08 ? -Vectors.dot(x, x) / 2e-4 : none);
    double disc = Math.PI * 0.08;
    double tail = Math.PI * 0.02 * Math.exp(-4);
    double[] truths = {
      Math.log((Math.PI * 0.02 - tail + (4 - disc) * Math.exp(-4)) / 4),
      Math.log((tail + disc * Math.exp(-4)) / 4),
      Math.log(1 + Math.PI * (0.95 + 1) / 4),
      2,
      Math.log(Math.PI * 0.0025 / 4),
      bell
    };
    List<String> names = List.copyOf(likelihoods.keySet());
    return Stream.of("nested", "nested:dynamic=true", "nested:method=slice", "smc")
        .flatMap(
            sampler ->
                IntStream.range(0, truths.length)
                    .mapToObj(
                        k ->
                            Arguments.of(
                                sampler, names.get(k), likelihoods.get(names.get(k)), truths[k])));
  }

  @ParameterizedTest(name = "{0} on {1}")
  @MethodSource("awkwardLikelihoods")
  void plateausAndZerosGiveTheRightEvidence(
      String sampler, String name, Density likelihood, double truth) {
    Summary summary =
        Fixtures.run(
            Fixtures.inCube(2, likelihood), Fixtures.request(sampler).withChains(1).withDraws(400));
    Estimate found = summary.logEvidence().orElseThrow();
    assertThat(found.standardError()).isLessThan(0.1);
    assertThat(found.value()).isCloseTo(truth, within(1e-9 + 4 * found.standardError()));
    assertThat(Fixtures.warnings(summary)).isEmpty();
  }

  /** A product of exponentials has its mass in a corner, where a Gaussian fit is at its worst. */
  @Test
  void smcIsUnbiasedOnASkewedTarget() {
    int d = 6;
    double rate = 20;
    Model skewed = Fixtures.inCube(d, x -> -rate * d * (Vectors.mean(x) + 1));
    Summary summary =
        Fixtures.BARE.run(skewed, Fixtures.request("smc").withChains(30).withDraws(200));
    Estimate found = summary.logEvidence().orElseThrow();
    assertThat(found.standardError()).isLessThan(0.07);
    assertThat(found.value()).isCloseTo(-d * Math.log(2 * rate), within(4 * found.standardError()));
    for (int i = 0; i < d; i++) {
      Marginal variable = Marginal.of(summary.run().draws(), i);
      assertThat(variable.mean()).isCloseTo(1 / rate - 1, within(4 * variable.mcse()));
    }
  }

  @Test
  void importanceWeightsDegenerateWithDimension() {
    RunRequest request =
        Fixtures.request("importance:proposal=gaussian,centre=0,scale=1.5")
            .withChains(1)
            .withDraws(10_000);
    Summary few = Fixtures.run(Fixtures.open("gaussian:dimension=2"), request);
    Summary many = Fixtures.run(Fixtures.open("gaussian:dimension=50"), request);
    // The share kept in each dimension is √(2s² − 1)/s².
    assertThat(few.figures().get("kishEss"))
        .isCloseTo(10_000 * 3.5 / Math.pow(1.5, 4), withinPercentage(3));
    assertThat(Fixtures.warnings(few)).isEmpty();
    assertThat(Fixtures.warnings(many)).anyMatch(message -> message.contains("degenerate"));
  }

  @Test
  void nestedSamplingSaysWhenThePosteriorIsBeyondItsReach(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("far.csv"), "y\n40\n");
    Spec far = Spec.parse("linear-state-space:phi=0,sigma=1").with("data", data.toString());
    Summary lost = Fixtures.ENGINE.run(Fixtures.request("nested").withTarget(far).withDraws(50));
    Summary mended =
        Fixtures.ENGINE.run(
            Fixtures.request("nested:reference=fitted").withTarget(far).withDraws(50));
    assertThat(Fixtures.warnings(lost)).anyMatch(message -> message.contains("reference=fitted"));
    assertThat(mended.variable("x[1]").mean())
        .isCloseTo(20, within(4 * mended.variable("x[1]").mcse()));
  }

  @ParameterizedTest
  @CsvSource({"nuts,separated-modes", "laplace,gaussian", "gibbs,ising"})
  void bridgeSamplingIsSilentWhereItCannotApply(String sampler, String target) {
    Summary summary =
        Fixtures.ENGINE.run(Fixtures.request(target, sampler).withChains(8).withDraws(200));
    assertThat(summary.logEvidence()).isEmpty();
    assertThat(summary.findings()).noneMatch(finding -> finding.source().equals("bridge"));
  }
}

package org.fermiac.acceptance.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fermiac.acceptance.direct.Runs.ENGINE;
import static org.fermiac.acceptance.direct.Runs.ERRORS;
import static org.fermiac.acceptance.direct.Runs.assertMatchesKnownAnswers;
import static org.fermiac.acceptance.direct.Runs.draws;
import static org.fermiac.acceptance.direct.Runs.problems;
import static org.fermiac.acceptance.direct.Runs.reference;
import static org.fermiac.acceptance.direct.Runs.request;
import static org.fermiac.acceptance.direct.Runs.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.core.Estimate;
import org.fermiac.core.Example;
import org.fermiac.core.Figures;
import org.fermiac.core.Run;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.ReadyExample;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.fermiac.tables.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference chain and networks, against the answers of other implementations. */
class NetworkTest {
  private static JsonNode expected(String name) {
    return Json.read(
        reference((name.equals("careers") ? "chains/" : "networks/") + name + ".expected.json"));
  }

  private static Spec target(String name, boolean conditioned) {
    Spec spec =
        name.equals("careers")
            ? Spec.parse("markov-chain:steps=10")
                .with(Setting.DATA, reference("chains/careers.csv").toString())
            : ENGINE.catalog().parseTarget(reference("networks/" + name + ".bif").toString());
    Map<String, String> given = new LinkedHashMap<>();
    expected(name)
        .get("given")
        .properties()
        .forEach(entry -> given.put(entry.getKey(), entry.getValue().asText()));
    return conditioned ? spec.with(Setting.GIVEN, given) : spec;
  }

  static Stream<Object[]> cases() {
    return Stream.of("careers", "asia", "alarm", "child")
        .flatMap(
            name ->
                Stream.of(false, true)
                    .flatMap(
                        given ->
                            Stream.of(
                                    "exact",
                                    "ancestral",
                                    "likelihood-weighting",
                                    "gibbs",
                                    "gibbs:scan=random")
                                .map(sampler -> new Object[] {name, given, sampler})));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void exactAnswersMatchAndEstimatesAreWithinTheirErrors(
      String name, boolean conditioned, String sampler) {
    JsonNode expected = expected(name);
    Run run =
        draws(
            RunRequest.of(target(name, conditioned))
                .withSampler(sampler)
                .withSeed(1)
                .withDraws(2500));
    List<String> names = run.variables().stream().map(Variable::name).toList();
    for (Map.Entry<String, JsonNode> node :
        expected.get(conditioned ? "posterior" : "prior").properties()) {
      int v = names.indexOf(node.getKey());
      Variable variable = run.variables().get(v);
      Marginal marginal = Marginal.of(run, v);
      for (int state = 0; state < variable.states().size(); state++) {
        String what = variable + "=" + variable.states().get(state);
        double p = node.getValue().get(variable.states().get(state)).asDouble();
        assertThat(run.known().probabilities(v).orElseThrow()[state])
            .as(what)
            .isCloseTo(p, within(1e-9));
        Marginal indicator = marginal.indicator(variable.value(state));
        // An error measured from a few visits to a rare state is itself unsure, so the true
        // variance stands in.
        double ess =
            Double.isFinite(indicator.essMean()) ? Math.min(10_000, indicator.essMean()) : 300;
        double error =
            Math.sqrt(Math.max(p * (1 - p), indicator.mean() * (1 - indicator.mean())) / ess);
        assertThat(indicator.mean()).as(what).isCloseTo(p, within(ERRORS * error + 1e-9));
      }
    }
    double evidence =
        !conditioned
            ? 1
            : name.equals("careers")
                ? expected.at("/prior/x[10]/Academia").asDouble()
                : expected.get("evidenceProbability").asDouble();
    assertThat(Math.exp(run.known().logEvidence().orElseThrow())).isCloseTo(evidence, within(1e-9));
    Optional<Estimate> estimate = run.report(0).logEvidence();
    assertThat(estimate.isPresent())
        .isEqualTo(sampler.equals("ancestral") || sampler.equals("likelihood-weighting"));
    estimate.ifPresent(
        found ->
            assertThat(found.value())
                .isCloseTo(Math.log(evidence), within(ERRORS * found.standardError() + 1e-9)));
  }

  @Test
  void aGridEnumeratesAsiaAndRefusesAlarmWithItsSize() {
    Summary summary = run(RunRequest.of(target("asia", true)).withSampler("grid"));
    assertThat(summary.variable("lung").figure(Figures.probability("yes")))
        .isCloseTo(expected("asia").at("/posterior/lung/yes").asDouble(), within(1e-11));
    assertThat(Math.exp(summary.logEvidence().orElseThrow().value()))
        .isCloseTo(expected("asia").get("evidenceProbability").asDouble(), within(1e-12));
    assertThatThrownBy(() -> run(RunRequest.of(target("alarm", false)).withSampler("grid")))
        .hasMessageContaining("1.73329e16 nodes");
  }

  @Test
  void gibbsBlocksAsiasDeterministicTableOrWarnsOfIt() {
    RunRequest request = RunRequest.of(target("asia", true)).withSeed(1);
    assertThat(problems(run(request.withSampler("gibbs")))).isEmpty();
    assertThat(problems(run(request.withSampler("gibbs:blocks=false"))))
        .anyMatch(
            message ->
                message.contains("may be trapped")
                    && message.contains("zeros in the tables of either"));
  }

  @Test
  void singleNodeUpdatesAreRightWhereNothingTrapsThem(@TempDir Path folder) {
    ReadyExample bus =
        ENGINE.catalog().examples(Example.CHECK).stream()
            .filter(ready -> ready.targetId().equals("bayesian-network"))
            .findFirst()
            .orElseThrow();
    Summary summary =
        run(
            RunRequest.of(bus.target(folder))
                .withSampler("gibbs:blocks=false")
                .withSeed(1)
                .withDraws(10_000));
    assertMatchesKnownAnswers(summary);
    assertThat(problems(summary)).isEmpty();
  }

  @Test
  void anExpressionCanNameAState() {
    String expression = "x[10] == \"Industry\"";
    VariableSummary estimate =
        run(RunRequest.of(target("careers", false)).withSeed(1).withEstimates(List.of(expression)))
            .variable(expression);
    assertThat(estimate.mean())
        .isCloseTo(
            expected("careers").at("/prior/x[10]/Industry").asDouble(),
            within(4 * estimate.mcse()));
  }

  @Test
  void ancestralSamplingGivesUpOnEvidenceThatItNeverMeets() {
    Spec unlikely =
        target("careers", false)
            .with(
                Setting.GIVEN,
                Map.of(
                    "x[2]",
                    "Video games",
                    "x[3]",
                    "Grad school",
                    "x[4]",
                    "Academia",
                    "x[5]",
                    "Video games (PhD)"));
    assertThat(
            ENGINE
                .run(RunRequest.of(unlikely).withSampler("ancestral:patience=1000").withSeed(1))
                .run()
                .failure()
                .orElseThrow())
        .contains("Nothing was accepted", "likelihood-weighting");
  }
}

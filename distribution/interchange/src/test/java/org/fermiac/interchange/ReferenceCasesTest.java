package org.fermiac.interchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.fermiac.tables.Json;
import org.fermiac.tables.TextFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real and awkward files of draws, against the figures that R's posterior gives for them. */
class ReferenceCasesTest {
  private final Engine engine = Engine.ofClassPath();

  @TestFactory
  Stream<DynamicTest> everyCaseMatches() {
    String reference = System.getProperty("fermiac.reference", "");
    assumeTrue(!reference.isEmpty(), "fermiac.reference is not set");
    List<DynamicTest> tests = new ArrayList<>();
    for (Path folder : List.of(Path.of(reference, "draws"), Path.of(reference, "awkward"))) {
      for (JsonNode expected : Json.read(folder.resolve("expected.json")).get("cases")) {
        List<Path> files =
            expected.get("files").valueStream().map(name -> folder.resolve(name.asText())).toList();
        tests.add(
            DynamicTest.dynamicTest(TextFiles.name(files.get(0)), () -> check(files, expected)));
      }
    }
    return tests.stream();
  }

  private void check(List<Path> files, JsonNode expected) {
    if (expected.has("mentions")) {
      assertThatThrownBy(() -> engine.open(files))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(expected.get("mentions").asText());
      return;
    }
    Summary summary = engine.summarise(engine.open(files));
    assertThat(summary.chains()).isEqualTo(expected.get("chains").asInt());
    assertThat(summary.draws()).isEqualTo(expected.get("draws").asInt());
    VariableSummary variable = summary.variable(expected.get("name").asText());
    for (String figure : List.of("mean", "sd", "essBulk", "rhat")) {
      // The reference's notes set aside the ESS of its log of 11 rows.
      if (expected.has(figure) && !(figure.equals("essBulk") && summary.draws() < 20)) {
        assertThat(variable.figure(figure))
            .as(figure)
            .isCloseTo(expected.get(figure).asDouble(), withinPercentage(1e-4));
      }
    }
    for (JsonNode mean : expected.path("alsoMeans")) {
      assertThat(summary.variables())
          .anyMatch(other -> Math.abs(other.mean() / mean.asDouble() - 1) < 1e-6);
    }
    if (expected.has("warns")) {
      assertThat(summary.findings())
          .anyMatch(
              f ->
                  f.severity() != Finding.Severity.INFO
                      && f.variables().contains(expected.get("warns").asText()));
    }
  }
}

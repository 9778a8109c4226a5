package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.tables.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logistic regression on real data, against values from another implementation. */
class WellsTest {
  private static final String TARGET = "logistic-regression:outcome=switched";

  @TempDir Path home;

  @Test
  void theDefaultSamplerFindsTheMeans() {
    JsonNode expected = Json.read(Product.reference("data/wells.expected.json")).get("variables");
    JsonNode found =
        new Product(home)
            .json("run", TARGET, "--data", Product.reference("data/wells.csv"), "--seed", 1)
            .get("variables");

    assertThat(found.findValuesAsText("name")).isEqualTo(expected.findValuesAsText("name"));
    for (int i = 0; i < expected.size(); i++) {
      JsonNode variable = found.get(i);
      assertThat(variable.get("mean").asDouble())
          .isCloseTo(
              expected.get(i).get("mean").asDouble(), within(4 * variable.get("mcse").asDouble()));
      assertThat(variable.get("rhat").asDouble()).isBetween(0.99, 1.01);
    }
  }

  @Test
  void importanceSamplingFindsTheEvidence() {
    double expected =
        Json.read(Product.reference("data/wells.expected.json")).get("logEvidence").asDouble();
    JsonNode run =
        new Product(home)
            .json(
                "run",
                TARGET,
                "--data",
                Product.reference("data/wells.csv"),
                "--sampler",
                "importance",
                "--seed",
                1);

    assertThat(run.at("/logEvidence/value").asDouble()).isCloseTo(expected, within(0.05));
  }

  @Test
  void fiveSamplersAreCompared() {
    List<String> samplers = List.of("metropolis", "slice", "hmc", "nuts", "importance");
    List<Object> arguments =
        new ArrayList<>(List.of("compare", TARGET, "--data", Product.reference("data/wells.csv")));
    samplers.forEach(sampler -> arguments.add("--sampler=" + sampler));
    arguments.addAll(List.of("--budget=10000", "--repeats=2", "--seed=1"));

    JsonNode comparison = new Product(home).json(arguments.toArray());

    assertThat(comparison.get("verdict").asText()).isNotBlank();
    assertThat(comparison.get("samplers").findValuesAsText("id")).isEqualTo(samplers);
    for (JsonNode sampler : comparison.get("samplers")) {
      assertThat(sampler.get("failedRepeats").asInt(-1)).isZero();
      assertThat(sampler.at("/essPerEvaluation/value").asDouble()).isPositive();
    }
  }
}

package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.tables.Json;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The summary of files of draws, against R's posterior package. */
class SummaryReferenceTest {
  private static final List<String> FIGURES =
      List.of("mean", "sd", "q5", "median", "q95", "mcse", "essBulk", "essTail", "rhat");

  @ParameterizedTest
  @ValueSource(strings = {"four-chains", "odd-length", "one-chain", "short"})
  void agreesToOnePartInAMillionUndefinedValuesIncluded(String name, @TempDir Path home) {
    JsonNode expected =
        Json.read(Product.reference("diagnostics/" + name + ".expected.json")).get("variables");
    JsonNode found =
        new Product(home)
            .json("summary", Product.reference("diagnostics/" + name + ".csv"))
            .get("variables");

    assertThat(found.findValuesAsText("name"))
        .isNotEmpty()
        .isEqualTo(expected.findValuesAsText("name"));
    for (int i = 0; i < expected.size(); i++) {
      for (String figure : FIGURES) {
        JsonNode wanted = expected.get(i).get(figure);
        JsonNode got = found.get(i).get(figure);
        String what = figure + " of " + expected.get(i).get("name");
        assertThat(got.isNull()).as("%s is undefined", what).isEqualTo(wanted.isNull());
        assertThat(got.asDouble())
            .as(what)
            .isCloseTo(wanted.asDouble(), within(1e-6 * Math.abs(wanted.asDouble())));
      }
    }
  }
}

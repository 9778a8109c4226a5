package org.fermiac.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.numerics.chains.Autocorrelation;
import org.fermiac.numerics.weights.ParetoSmoothing;
import org.fermiac.numerics.weights.Weights;
import org.fermiac.tables.Json;
import org.fermiac.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures of R's posterior and loo and of emcee, for the same draws. */
class ReferenceTest {
  private static Path file(String name) {
    String folder = System.getProperty("fermiac.reference", "");
    assumeTrue(!folder.isEmpty(), "fermiac.reference is not set");
    return Path.of(folder, "diagnostics", name);
  }

  private static Run read(Table table, String variable) {
    double[] chainOf = table.column("chain").numbers();
    double[] values = table.column(variable).numbers();
    double[][] chains =
        Arrays.stream(chainOf)
            .distinct()
            .mapToObj(
                chain ->
                    IntStream.range(0, values.length)
                        .filter(i -> chainOf[i] == chain)
                        .mapToDouble(i -> values[i])
                        .toArray())
            .toArray(double[][]::new);
    return new ArrayRun(OutputKind.MARKOV_CHAIN).add(variable, chains);
  }

  private static void assertMatches(double actual, JsonNode expected, String key) {
    if (expected.get(key).isNull()) {
      assertThat(actual).as("%s of %s", key, expected).isNaN();
    } else {
      assertThat(actual)
          .as("%s of %s", key, expected)
          .isCloseTo(expected.get(key).asDouble(), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-chains", "odd-length", "one-chain", "short"})
  void chainsMatchPosterior(String name) {
    Table table = Table.read(file(name + ".csv"));
    JsonNode variables = Json.read(file(name + ".expected.json")).get("variables");
    assertThat(variables).isNotEmpty();
    for (JsonNode expected : variables) {
      Marginal marginal = Marginal.of(read(table, expected.get("name").asText()), 0);
      assertMatches(marginal.mean(), expected, "mean");
      assertMatches(marginal.sd(), expected, "sd");
      assertMatches(marginal.quantile(0.05), expected, "q5");
      assertMatches(marginal.quantile(0.5), expected, "median");
      assertMatches(marginal.quantile(0.95), expected, "q95");
      assertMatches(marginal.mcse(), expected, "mcse");
      assertMatches(marginal.essBulk(), expected, "essBulk");
      assertMatches(marginal.essTail(), expected, "essTail");
      assertMatches(marginal.rhat(), expected, "rhat");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"independent", "sticky", "counts", "large_offset"})
  void integratedTimesMatchEmcee(String variable) {
    Run run = read(Table.read(file("four-chains.csv")), variable);
    assertMatches(
        Autocorrelation.of(Rows.variable(run, 0), Rows.lengths(run)).integratedTime(),
        Json.read(file("four-chains.autocorrelation.json")).get("autocorrelationTime"),
        variable);
  }

  @Test
  void weightsMatchLoo() {
    Table table = Table.read(file("log-weights.csv"));
    JsonNode columns = Json.read(file("log-weights.expected.json")).get("columns");
    assertThat(columns).isNotEmpty();
    for (JsonNode expected : columns) {
      double[] logWeights = table.column(expected.get("name").asText()).numbers();
      assertMatches(Weights.kishEss(logWeights), expected, "kishEss");
      assertMatches(ParetoSmoothing.of(logWeights).k(), expected, "paretoK");
      assertMatches(ParetoSmoothing.of(logWeights).ess(), expected, "smoothedEss");
    }
  }
}

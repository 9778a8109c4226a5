package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.Gradient;
import org.fermiac.stan.data.Data;
import org.fermiac.stan.ir.Backend;
import org.fermiac.stan.passes.Pipeline;
import org.fermiac.tables.Json;
import org.fermiac.tables.TextFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Log densities, gradients and constrained values against those that Stan 2.32 gave. */
class ReferenceTest {
  /**
   * Cases in which Stan's own gradient is further from the truth than the tolerance: its ODE solver
   * is run loosely in one, and it differentiates nearly equal eigenvalues in the other.
   */
  private static final Set<String> STAN_APPROXIMATES =
      Set.of(
          "hudson_lynx_hare-lotka_volterra.json", "synthetic_grid_RBF_kernels-kronecker_gp.json");

  private static Path folder(String property) {
    String folder = System.getProperty(property, "");
    assumeTrue(!folder.isEmpty(), property + " is not set");
    return Path.of(folder);
  }

  private static List<String> cases(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(
              name ->
                  name.endsWith(ending) && name.matches(System.getProperty("fermiac.cases", ".*")))
          .map(name -> name.substring(0, name.length() - ending.length()))
          .sorted()
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> theLanguageProgramsMatchStanWhetherCompiledOrEvaluated() throws IOException {
    Path folder = folder("fermiac.reference").resolve("stan/language");
    return cases(folder, ".stan").stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      for (Backend backend :
                          List.of(Programs.EVALUATOR, new Pipeline(Set.of()), Programs.COMPILER)) {
                        compare(
                            folder.resolve(name + ".stan"),
                            Data.read(folder.resolve(name + ".json")),
                            backend,
                            folder.resolve(name + ".expected.json"));
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> thePosteriorsOfPosteriordbMatchStan() throws IOException {
    Path database = folder("fermiac.posteriordb").resolve("posterior_database");
    Path folder = folder("fermiac.reference").resolve("stan/posteriordb");
    return cases(folder, ".json").stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      // A posterior is named for its data and its model.
                      String[] parts = name.split("-", 2);
                      String data = parts[0] + ".json";
                      try (ZipFile zip =
                          new ZipFile(database.resolve("data/data/" + data + ".zip").toFile())) {
                        String json =
                            TextFiles.decode(
                                zip.getInputStream(zip.entries().nextElement()).readAllBytes(),
                                data);
                        compare(
                            database.resolve("models/stan/" + parts[1] + ".stan"),
                            Data.json(json, data),
                            Programs.COMPILER,
                            folder.resolve(name + ".json"));
                      }
                    }));
  }

  private static void compare(Path program, Data data, Backend backend, Path answers) {
    JsonNode expected = Json.read(answers);
    Model model = StanProgram.read(program).model(data, backend, 1, line -> {});
    double tolerance =
        Pattern.compile("(\\b|_)ode_\\w+\\(").matcher(TextFiles.read(program)).find() ? 1e-3 : 1e-6;
    List<String> names =
        model.variables().list().stream()
            .limit(model.variables().parameters())
            .map(Variable::name)
            .toList();
    assertThat(model.space().dimension()).isEqualTo(expected.get("dimension").asInt());
    assertThat(names).isEqualTo(elements(expected.get("names")).map(JsonNode::asText).toList());
    Gradient gradient = model.as(Gradient.class).orElseThrow();
    Density density = model.newDensity();
    for (JsonNode point : expected.get("points")) {
      double[] at = numbers(point.get("unconstrained"));
      double[] wanted =
          DoubleStream.concat(
                  DoubleStream.of(point.get("logDensity").asDouble()),
                  Arrays.stream(numbers(point.get("gradient"))))
              .toArray();
      double[] result = Programs.evaluate(gradient, at);
      if (STAN_APPROXIMATES.contains(answers.getFileName().toString())) {
        String exactly =
            TextFiles.read(program).replaceAll("1e-5,\\s*1e-3,\\s*5e2", "1e-11, 1e-11, 1e6");
        double[] truth =
            Programs.byDifferences(
                StanProgram.parse(exactly, "exact").model(data, backend, 1, line -> {}), 1e-4, at);
        assertThat(distance(result, truth)).isLessThan(distance(wanted, truth) / 2);
        System.arraycopy(truth, 1, wanted, 1, at.length);
      }
      Programs.assertAgree(answers.getFileName() + " by " + backend, result, wanted, tolerance);
      assertThat(density.logDensity(at))
          .isCloseTo(result[0], within(1e-11 * Math.max(1, Math.abs(result[0]))));
      double[] values = Programs.values(model, at);
      double[] constrained = numbers(point.get("constrained"));
      for (int i = 0; i < constrained.length; i++) {
        assertThat(values[i])
            .as(names.get(i))
            .isCloseTo(constrained[i], within(1e-9 * Math.max(1, Math.abs(constrained[i]))));
      }
    }
  }

  private static double distance(double[] first, double[] second) {
    return IntStream.range(1, first.length)
        .mapToDouble(i -> Math.abs(first[i] - second[i]))
        .max()
        .orElseThrow();
  }

  private static Stream<JsonNode> elements(JsonNode list) {
    return IntStream.range(0, list.size()).mapToObj(list::get);
  }

  private static double[] numbers(JsonNode list) {
    return elements(list).mapToDouble(JsonNode::asDouble).toArray();
  }
}

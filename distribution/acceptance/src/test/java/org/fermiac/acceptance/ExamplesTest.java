package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The examples that ship with the product. They are also a promise: every later 1.x release must
 * compile and run these sources as they stand.
 */
class ExamplesTest {
  private static final Path EXAMPLES = Product.INSTALLED.resolve("examples");
  private static final Path BARKER =
      EXAMPLES.resolve("barker/src/main/java/org/example/barker/Barker.java");

  @TempDir Path home;

  @Test
  void theExampleSamplerIsStillTheSourceOfTheFirstRelease() {
    assertThat(BARKER)
        .as(
            "This source is the fixture of compatibility. Change the API to suit it, not it to suit the API.")
        .hasDigest("SHA-256", "9be0359667d61dcabcfbf67d4e1c95efaf91f44a75e5be44f894023c6eaca425");
  }

  @Test
  void theSamplerTargetDiagnosticAndViewWorkTogetherAsSourceFiles() throws IOException {
    Product product = new Product(home);
    for (String name : List.of("Gumbel.java", "JumpDistance.java", "ChainMeans.java")) {
      Files.copy(EXAMPLES.resolve("dropins").resolve(name), product.dropins().resolve(name));
    }
    Files.copy(BARKER, product.dropins().resolve("Barker.java"));

    JsonNode plugins = product.json("list", "plugins").get("plugins");
    assertThat(plugins.findValuesAsText("state")).hasSize(4).containsOnly("active");
    assertThat(plugins.toString()).contains("chain-means");
    JsonNode run =
        product.json("run", "gumbel:scale=2", "--sampler=barker", "--draws=5000", "--seed=1");
    JsonNode x = run.at("/variables/0");
    assertThat(x.get("mean").asDouble())
        .isCloseTo(2 * 0.5772156649, within(4 * x.get("mcse").asDouble()));
    assertThat(run.get("findings").findValuesAsText("diagnostic")).contains("jump-distance");
  }

  @Test
  void barkerBuiltAsABundleAgainstTheApiAlonePassesCheck() throws IOException {
    Product product = new Product(home);
    Jar.compile(home, Files.readString(BARKER))
        .bundle(
            "barker",
            "org.fermiac.core;org.fermiac.core.capability;version=\"[1.0,2)\",org.apache.commons.rng")
        .component("org.example.barker.Barker")
        .saveAs(product.dropins().resolve("barker.jar"));

    assertThat(product.json("check", "barker", "--seed=1").get("passed").asBoolean()).isTrue();
  }

  @Test
  void aProgramSamplesALambdaWithNoOsgi() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(
            java,
            "-cp",
            Product.INSTALLED + "/bundles/*",
            EXAMPLES.resolve("library/Lambda.java").toString());

    List<String> lines =
        new Product(home).startProgram(command).finish().exits(0).out().lines().toList();

    assertThat(lines).hasSize(2);
    for (String line : lines) {
      String[] nameMeanError = line.split(" ", -1);
      assertThat(Double.parseDouble(nameMeanError[1]))
          .isCloseTo(3, within(4 * Double.parseDouble(nameMeanError[2])));
    }
  }
}

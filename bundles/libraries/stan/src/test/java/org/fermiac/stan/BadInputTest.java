package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.stan.data.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path folder;

  private static void assertRefused(String program, String... parts) {
    assertThatThrownBy(
            () -> {
              Model model = Programs.model(program);
              Programs.evaluate(model, new double[model.space().dimension()]);
            })
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void anErrorShowsItsFileLineColumnAndSource() {
    assertRefused(
        "parameters { real sigma; }\nmodel {\n  sigam ~ normal(0, 1);\n}",
        """
        test.stan, line 3, column 3: sigam is not declared. Did you mean "sigma"?
            sigam ~ normal(0, 1);
            ^^^^^""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      model { real x } # column 15: Expected ";"
      model { } data { } # must come before
      model { real x; # never closed
      parameters { vectr[2] x; } # Did you mean "vector"?
      parameters { int k; } # cannot be integers
      parameters { real x; } model { x = 1; } # belongs to the parameters block
      parameters { real x; } model { x ~ normall(0, 1); } # Did you mean "normal"?
      parameters { real x; } model { x ~ poisson(1); } # does not take arguments of type (real, int)
      parameters { vector[2] x; } model { target += x * x; } # Use .*
      model { real x = normal_rng(0, 1); } # may be called only in
      model { real<lower=0> x; } # cannot be constrained
      model { int k = 1.5; } # cannot be assigned to int
      functions { real f(real x) { if (x > 0) return x; } } # without returning
      parameters { complex z; } # Complex numbers are not supported
      model { target += fft([1]'); } # fft is not supported
      functions { real external(real x); } # C++ are not supported
      model { target += getRuntime(); } # is not defined
      model { target += exp(1) + draw_(); } # is not defined
      parameters { vector[2] x; } model { for (i in 1:30) target += x[i]; } # column 63: The index 3 is out of range: x has size 2
      parameters { vector[2] x; } model { target += x[0:1]; } # The range 0:1 is out of range
      parameters { vector[2] x; } model { x ~ normal([1, 2, 3], 1); } # normal_lpdf: The sizes do not match: 2 and 3
      parameters { real x; } model { fatal_error("stop at ", x); } # stop at 0
      transformed data { real<lower=0> x = -1; } # x is -1, but must be at least 0
      parameters { matrix[100000, 100000] x; } # 10000000000 elements
      parameters { vector[-1] x; } # negative size
      model { array[65536, 65536] real x; } # 4294967296 elements
      generated quantities { vector[100000000] x; } # a draw would have more than
      functions { real f(real x) { return f(x) + 1; } } parameters { real x; } model { target += f(x); } # recurses too deeply
      """)
  void aFaultIsNamed(String program, String message) {
    assertRefused(program, message);
  }

  @Test
  void absurdNestingIsRefused() {
    assertRefused(
        "model { target += " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + "; }",
        "nested more than");
    assertRefused("model " + "{".repeat(100_000), "nested more than");
    assertRefused("model { target += 1" + " + 1".repeat(100_000) + "; }", "operators in a row");
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "real f"
                        + (i + 1)
                        + "(real x) { return f"
                        + i
                        + "(x) * f"
                        + i
                        + "(x + "
                        + i
                        + "); }")
            .collect(Collectors.joining());
    assertRefused(
        "functions { real f0(real x) { return x; }"
            + doubling
            + "} parameters { real x; } model { target += f40(x); }",
        "more than 10000 calls");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameters { real x; } model { while (x < 1) { } }",
        "parameters { real x; } model { for (i in 1:2000000000) for (j in 1:2000000000) target += sin(x + i * j); }",
        "transformed data { int i = 0; while (1) i += 1; } parameters { real x; }"
      })
  void anEndlessLoopCanBeCancelled(String program) throws InterruptedException {
    FutureTask<double[]> task =
        new FutureTask<>(() -> Programs.evaluate(Programs.model(program), 0));
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    thread.join(300);
    thread.interrupt();
    assertThatThrownBy(() -> task.get(60, TimeUnit.SECONDS))
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(CancellationException.class);
  }

  private Path program(String text) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve("own/parts")).resolveSibling("m.stan"), text);
  }

  @Test
  void includesComeFromTheProgramsFolderAndAreListedAsSources() throws IOException {
    Path program =
        program("functions {\n#include parts/a.stan\n}\ngenerated quantities { real x = two(); }");
    Files.writeString(folder.resolve("own/parts/a.stan"), "#include \"b.stan\"\n");
    Files.writeString(folder.resolve("own/parts/b.stan"), "real two() { return 2; }");
    Model model = StanProgram.read(program).model(Data.none(), Programs.COMPILER, 1, line -> {});
    assertThat(Programs.values(model)).containsExactly(2);
    assertThat(model.sources()).hasSize(2);
  }

  @Test
  void noIncludeLeavesTheFolder() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.stan"), "model { }");
    Files.createSymbolicLink(program("").resolveSibling("link.stan"), outside);
    for (String name :
        List.of("../outside.stan", "link.stan", "parts/../../outside.stan", outside.toString())) {
      Path program = program("#include " + name);
      assertThatThrownBy(() -> StanProgram.read(program))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("the program's folder");
    }
    Path circular = program("#include m.stan");
    assertThatThrownBy(() -> StanProgram.read(circular)).hasMessageContaining("includes itself");
  }

  @Test
  void anEditorGetsThePlaceOfTheFirstFault() {
    assertThat(StanLanguage.check("model {\n  target += nope;\n}", null))
        .singleElement()
        .extracting(
            StanLanguage.Fault::line, StanLanguage.Fault::column, StanLanguage.Fault::length)
        .containsExactly(2, 13, 4);
    assertThat(StanLanguage.check("model { }", null)).isEmpty();
    assertThat(StanLanguage.functions())
        .contains("normal", "normal_cdf", "ode_rk45")
        .doesNotContain("draw_", "+");
  }

  @Test
  void noDamageToAProgramGivesAnythingButAMessage() {
    SplittableRandom random = new SplittableRandom(1);
    String[] words = new RandomProgram(3).text().split("(?<=\\W)|(?=\\W)", -1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      String[] damaged = words.clone();
      damaged[random.nextInt(words.length)] = words[random.nextInt(words.length)];
      refused += StanLanguage.check(String.join("", damaged), null).size();
    }
    assertThat(refused).isGreaterThan(200);
  }
}

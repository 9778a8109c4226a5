package org.fermiac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.engine.Registry;
import org.fermiac.engine.host.Host;
import org.fermiac.engine.host.PluginManager;
import org.fermiac.engine.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands in this process, on the plug-ins of the class path. */
class ParserTest {
  @TempDir Path folder;
  private StringWriter out;
  private StringWriter err;

  private static final class ClassPathHost implements Host {
    @Override
    public Registry registry() {
      return Registry.ofClassPath();
    }

    /** A manager whose every list is empty. */
    @Override
    public PluginManager start(Path dropins, boolean safeMode) {
      Class<?>[] types = {PluginManager.class};
      return (PluginManager)
          Proxy.newProxyInstance(
              getClass().getClassLoader(), types, (proxy, method, arguments) -> List.of());
    }
  }

  /** Runs a command line, in which a tilde stands for the test's folder. */
  private int run(String line) {
    out = new StringWriter();
    err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    List<String> arguments =
        Stream.of(line.split(" +")).map(word -> word.replace("~", folder.toString())).toList();
    return new Parser(new Fermiac(new ClassPathHost(), terminal)).execute(arguments);
  }

  static Stream<String> commands() {
    return Commands.all().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelp(String command) {
    assertThat(run(command + " --help")).isZero();
    assertThat(out.toString()).startsWith("Usage: fermiac " + command).contains("--dropins");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rnu gaussian                              | Did you mean "run"?
          run gausian                               | Did you mean "gaussian"?
          run gaussian --sampelr=slice              | Did you mean "--sampler"?
          run gaussian:rho=0.5, dimension=3         | one argument too many
          run gaussian:dimension=0                  | out of range
          run gaussian --draws 1.5                  | not a whole number
          run gaussian --draws 1e10                 | too large
          run gaussian --threads 0                  | at least 1
          run gaussian --given x                    | NAME=STATE
          run gaussian --given x=a --given x=b      | both a and b
          run                                       | TARGET
          compare gaussian                          | --sampler
          list sampelrs                             | Did you mean "samplers"?
          list --dropins ~/at.json                  | is a file
          summary ~/absent.csv                      | absent.csv
          resume ~                                  | manifest
          density gaussian:dimension=3 --at ~/at.json | point 1: it has 2 numbers, and the target has 3
          density gaussian:dimension=2 --at ~/at.json | point 2: "a" is not a finite number
          export ~/at.json --format csv --to ~/at.json | is what is being exported
          new-sampler ../up --to ~                  | cannot be an id
          new-sampler a --to ~/at.json              | at.json
          plugins instal a.jar                      | Did you mean "install"?
          """)
  void badInputExitsWithTwoAndNamesTheCause(String line, String cause) throws IOException {
    Files.writeString(
        folder.resolve("at.json"),
        "{\"points\": [{\"unconstrained\": [1, 2]}, {\"unconstrained\": [1, \"a\"]}]}");

    assertThat(run(line)).as("%s", err).isEqualTo(2);
    assertThat(err.toString()).startsWith("error: ").contains(cause).doesNotContain("Exception");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void optionsReachTheRunWhichCanThenBeExtendedAndExported() throws IOException {
    assertThat(
            run(
                "--safe-mode run gaussian:dimension=1 --chains 3 --draws 2e1 --warmup 1_0 --seed -5 --out ~/run --json"))
        .isZero();
    JsonObject run = JsonObject.parse(out.toString());
    assertThat(List.of(run.integer("chains"), run.integer("draws"), run.integer("seed")))
        .containsExactly(3, 20, -5);

    assertThat(run("resume ~/run --draws 30")).isZero();
    assertThat(run("export ~/run --format csv --to ~/draws.csv")).isZero();
    assertThat(Files.readAllLines(folder.resolve("draws.csv"))).hasSize(1 + 3 * 30);
  }

  @Test
  void anEscapeSequenceInANameCannotActOnTheTerminal() {
    assertThat(run("list a\033[2Jb")).isEqualTo(2);
    assertThat(err.toString()).contains("a?[2Jb").doesNotContain("\033");
  }

  @ParameterizedTest
  @CsvSource({
    "my-idea, MyIdeaSampler",
    "chain, ChainSampler",
    "sampler, SamplerSampler",
    "fastSampler, FastSampler",
    "hmc2.b_, Hmc2BSampler"
  })
  void aNewSamplerHasItsNameAsItsIdAndAClassThatHidesNoOther(String id, String className) {
    assertThat(run("new-sampler " + id + " --to ~")).isZero();
    assertThat(folder.resolve(className + ".java"))
        .content()
        .contains("class " + className + " ", "Descriptor.of(\"" + id + "\"")
        .doesNotContainPattern("@[A-Z]+@");
  }
}

package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Density;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.engine.RunRecord;
import org.fermiac.numerics.LogSpace;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sampler that can run on a bare density ends in a message, whatever is wrong with that. */
@Timeout(60)
class BadTargetsTest {
  private static Stream<Arguments> suited(Map<String, Density> densities) {
    return new TreeMap<>(densities)
        .entrySet().stream()
            .flatMap(
                entry -> {
                  Model plane = Fixtures.model(2, true, entry.getValue());
                  Model line = Fixtures.model(1, true, entry.getValue());
                  Set<String> seen = new HashSet<>();
                  return Stream.of(plane, line)
                      .flatMap(
                          model ->
                              Fixtures.ENGINE
                                  .catalog()
                                  .suitable(model)
                                  .filter(spec -> seen.add(spec.id()))
                                  .map(spec -> Arguments.of(spec.id(), entry.getKey(), model)));
                });
  }

  /** The last coordinate's share, which is 0 on a line. */
  private static double rest(double[] x) {
    return x.length == 1 ? 0 : -0.5 * x[1] * x[1];
  }

  static Stream<Arguments> hopeless() {
    return suited(
        Map.of(
            "NaN", x -> Double.NaN,
            "zero", x -> Double.NEGATIVE_INFINITY,
            "flat", x -> 0,
            "rising", x -> x[0] + rest(x),
            "level on one side", x -> -LogSpace.log1pExp(x[0]) + rest(x)));
  }

  @ParameterizedTest(name = "{0} on a density that is {1}")
  @MethodSource("hopeless")
  void endsInAMessage(String sampler, String name, Model model) {
    RunRecord record =
        Fixtures.attempt(model, Fixtures.request(sampler).withDraws(200).withWarmup(200));
    if (record.failure().isPresent()) {
      assertThat(record.failure().get())
          .as("%s on %s", sampler, name)
          .doesNotContain("Exception")
          .contains(". ");
    } else {
      assertThat(Fixtures.warnings(Fixtures.ENGINE.summarise(record, false, 1)))
          .as("%s on %s", sampler, name)
          .isNotEmpty();
    }
  }

  static Stream<Arguments> bounded() {
    return suited(Map.of("NaN", x -> x[0] > 0 ? Math.log(x[0]) - x[0] + rest(x) : Double.NaN));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("bounded")
  void aStartOutsideTheSupportIsRefused(
      String sampler, String name, Model model, @TempDir Path folder) throws IOException {
    Path init =
        Files.writeString(
            folder.resolve("init.json"),
            model.space().dimension() == 1 ? "{\"x\": [-1]}" : "{\"x\": [-1, 0]}");
    assertThatThrownBy(() -> Fixtures.attempt(model, Fixtures.request(sampler).withInit(init)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("inside the support");
  }

  static Stream<Arguments> sound() {
    return suited(Map.of("Gaussian", x -> -0.5 * x[0] * x[0] + rest(x)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sound")
  void parallelChainsShareNoDraw(String sampler, String name, Model model) {
    Run run =
        Fixtures.attempt(
                model, Fixtures.request(sampler).withThreads(2).withDraws(100).withWarmup(100))
            .draws();
    assumeTrue(!run.traits().contains(Trait.DETERMINISTIC));
    assertThat(run.chains()).isEqualTo(4);
    double[] distinct =
        IntStream.range(0, run.chains())
            .boxed()
            .flatMapToDouble(chain -> Arrays.stream(run.values(chain, 0)).distinct())
            .toArray();
    assertThat(Arrays.stream(distinct).distinct()).hasSize(distinct.length);
  }
}

package org.fermiac.check.junit;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.check.Check;
import org.fermiac.check.CheckResult;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Turns a check into one JUnit test for each of its parts.
 *
 * <pre>{@code
 * class MySamplerTest {
 *   @TestFactory
 *   Stream<DynamicTest> isCorrect() {
 *     return SamplerTests.of(new MySampler());
 *   }
 * }
 * }</pre>
 */
public final class SamplerTests {
  private SamplerTests() {}

  /** Checks a sampler with its default settings, on the targets on the class path. */
  public static Stream<DynamicTest> of(Sampler sampler) {
    return of(sampler, "");
  }

  /**
   * Checks a sampler with settings as typed, such as {@code steps=20}, on the targets on the class
   * path.
   */
  public static Stream<DynamicTest> of(Sampler sampler, String settings) {
    List<Target> targets =
        ServiceLoader.load(Target.class).stream().map(ServiceLoader.Provider::get).toList();
    return of(Check.of(sampler, Settings.of(sampler.descriptor(), settings), targets));
  }

  /** Runs a check with targets or a seed of the caller's choosing. */
  public static Stream<DynamicTest> of(Check check) {
    return IntStream.range(0, check.size())
        .mapToObj(
            test -> DynamicTest.dynamicTest(check.title(test), () -> report(check.run(test))));
  }

  private static void report(CheckResult result) {
    Assumptions.assumeTrue(result.outcome() != CheckResult.Outcome.SKIPPED, result.message());
    if (!result.passed()) {
      Assertions.fail(result.name() + " on " + result.target() + ": " + result.message());
    }
  }
}

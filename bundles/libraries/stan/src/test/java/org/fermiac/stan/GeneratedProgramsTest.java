package org.fermiac.stan;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Model;
import org.fermiac.core.capability.Gradient;
import org.fermiac.stan.passes.Pass;
import org.fermiac.stan.passes.Pipeline;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Compiled gradients against the evaluator and against finite differences. */
class GeneratedProgramsTest {
  private static final String DATA = RandomProgram.data();

  @TestFactory
  Stream<DynamicTest> compiledCodeAgreesWithTheEvaluatorAndWithDifferences() {
    return cases(0, 18);
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> soDoManyMorePrograms() {
    return cases(18, 900);
  }

  private static Stream<DynamicTest> cases(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> compare(seed)));
  }

  private static void compare(int seed) {
    String program = new RandomProgram(seed).text();
    Model oracle = Programs.model(program, DATA, Programs.EVALUATOR);
    Model compiled = Programs.model(program, DATA);
    // Each pass in turn is left out, or is the only one.
    Set<Pass> one = EnumSet.of(List.of(Pass.values()).get(seed % Pass.values().length));
    Set<Pass> some =
        seed / Pass.values().length % 2 == 0 ? EnumSet.complementOf(EnumSet.copyOf(one)) : one;
    Gradient fast = compiled.as(Gradient.class).orElseThrow();
    Gradient other =
        Programs.model(program, DATA, new Pipeline(some)).as(Gradient.class).orElseThrow();
    // A second point shows that the first left nothing behind.
    for (int repeat = 0; repeat < 2; repeat++) {
      double[] point = Programs.randomPoint(compiled, 2L * seed + repeat);
      double[] expected = Programs.evaluate(oracle, point);
      Programs.assertAgree(program, Programs.evaluate(fast, point), expected, 1e-9);
      Programs.assertAgree(some + "\n" + program, Programs.evaluate(other, point), expected, 1e-9);
      if (repeat == 0) {
        Programs.assertAgree(
            "differences of\n" + program,
            Programs.byDifferences(compiled, 1e-6, point),
            expected,
            1e-5);
      }
    }
  }
}

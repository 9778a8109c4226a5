package org.fermiac.check;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.fermiac.check.junit.SamplerTests;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SamplerTestsTest {
  private static DynamicTest resumable(Flaw flaw) {
    return SamplerTests.of(new Planted(Planted.Method.METROPOLIS, flaw))
        .filter(test -> test.getDisplayName().startsWith("resumable on "))
        .findFirst()
        .orElseThrow();
  }

  @TestFactory
  Stream<DynamicTest> aSoundSamplerPasses() {
    return Stream.of(resumable(Flaw.NONE));
  }

  @Test
  void aFlawFailsItsTestWithTheExplanation() {
    assertThatThrownBy(resumable(Flaw.TUNING_NOT_SAVED).getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("missing from persist");
  }
}

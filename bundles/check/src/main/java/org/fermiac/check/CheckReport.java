package org.fermiac.check;

import java.util.List;
import java.util.stream.Collectors;
import org.fermiac.diagnosis.Words;

/**
 * All that a check found.
 *
 * @param sampler the sampler with its settings, as it would be typed
 * @param seed the seed that repeats this check
 */
public record CheckReport(String sampler, long seed, List<CheckResult> tests) {
  public CheckReport {
    tests = List.copyOf(tests);
  }

  /** Says whether no test found a fault. */
  public boolean passed() {
    return tests.stream().allMatch(CheckResult::passed);
  }

  /** Returns the conclusion in a sentence. */
  public String verdict() {
    long judged = count(CheckResult.Outcome.PASSED) + count(CheckResult.Outcome.FAILED);
    if (!passed()) {
      String names =
          tests.stream()
              .filter(test -> !test.passed())
              .map(CheckResult::name)
              .distinct()
              .collect(Collectors.joining(", "));
      return sampler
          + " failed "
          + count(CheckResult.Outcome.FAILED)
          + " of "
          + Words.count(judged, "test")
          + ": "
          + names
          + ".";
    }
    return sampler
        + " passed all "
        + Words.count(judged, "test")
        + "."
        + (count(CheckResult.Outcome.MEASURED) > 0
            ? " It is approximate, so its bias was measured and not judged."
            : "");
  }

  private long count(CheckResult.Outcome outcome) {
    return tests.stream().filter(test -> test.outcome() == outcome).count();
  }
}

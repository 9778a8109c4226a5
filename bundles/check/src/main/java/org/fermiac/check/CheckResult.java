package org.fermiac.check;

/**
 * The result of one test on one target.
 *
 * @param target the target as it would be typed, or a description of one that the check builds
 * @param message what was seen and, for a failure, what commonly causes it
 */
public record CheckResult(String name, String target, Outcome outcome, String message) {
  /** How a test ended. */
  public enum Outcome {
    PASSED,
    FAILED,
    /** The method is approximate, so its bias is reported and not judged. */
    MEASURED,
    /** The test does not apply to this sampler. */
    SKIPPED
  }

  /** Says whether the test found no fault. */
  public boolean passed() {
    return outcome != Outcome.FAILED;
  }
}

package org.fermiac.check;

/** How a test ended, before it is labelled with its name and target. */
record Verdict(CheckResult.Outcome outcome, String message) {
  static Verdict passed(String message) {
    return new Verdict(CheckResult.Outcome.PASSED, message);
  }

  static Verdict failed(String message) {
    return new Verdict(CheckResult.Outcome.FAILED, message);
  }

  static Verdict measured(String message) {
    return new Verdict(CheckResult.Outcome.MEASURED, message);
  }

  static Verdict skipped(String message) {
    return new Verdict(CheckResult.Outcome.SKIPPED, message);
  }
}

package org.fermiac.engine.chain;

import java.util.Optional;
import org.fermiac.core.State;
import org.jspecify.annotations.Nullable;

/** Counts one chain's evaluations, and stops the chain at the first that is not allowed. */
final class Meter {
  /** Shares of a sweep are counted in whole parts, so that they add up exactly. */
  private long parts;

  private final long limit;
  private long evaluations;
  private long gradients;
  private long failures;
  private @Nullable ArithmeticException lastCause;
  private volatile boolean aborted;

  Meter(long limit) {
    this.limit = limit;
  }

  void charge() {
    if (evaluations >= limit || aborted) {
      throw new ChainStopped(!aborted);
    }
    evaluations++;
  }

  void chargeGradient() {
    charge();
    gradients++;
  }

  /**
   * Charges {@code share} parts of an evaluation that has {@code whole}, paying for each as it
   * begins.
   */
  void charge(int share, int whole) {
    parts -= share;
    while (parts < 0) {
      charge();
      parts += Math.max(1, whole);
    }
  }

  /**
   * A log density as samplers see it: a value that cannot be one is counted, and rejects the point.
   */
  double screen(double logDensity) {
    return logDensity < Double.POSITIVE_INFINITY ? logDensity : failed();
  }

  double failed() {
    failures++;
    return Double.NEGATIVE_INFINITY;
  }

  double failed(ArithmeticException cause) {
    lastCause = cause;
    return failed();
  }

  /** What the model last said of a failure, if it said anything. */
  Optional<String> lastReason() {
    return Optional.ofNullable(lastCause).map(Throwable::getMessage);
  }

  void abort() {
    aborted = true;
  }

  boolean isAborted() {
    return aborted;
  }

  long evaluations() {
    return evaluations;
  }

  long gradients() {
    return gradients;
  }

  long failures() {
    return failures;
  }

  void persist(State state) {
    parts = state.count("parts", parts);
    evaluations = state.count("evaluations", evaluations);
    gradients = state.count("gradients", gradients);
    failures = state.count("failures", failures);
  }
}

package org.fermiac.check;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Model;

/** One test in progress: its random numbers, its share of the false-alarm rate, and its pulse. */
final class Session {
  /** The work of a test's first stage, in the units of {@link Trial#work()}. */
  static final long WORK = 8_000_000;

  final Subject subject;
  final UniformRandomProvider random;
  final double falseAlarmRate;
  private volatile long lastPulse = System.nanoTime();

  Session(Subject subject, long seed, double falseAlarmRate) {
    this.subject = subject;
    this.random = new SplitMix64(seed);
    this.falseAlarmRate = falseAlarmRate;
  }

  /** Starts a chain on a stream of its own. */
  Trial start(Model model, int draws) {
    return new Trial(this, model, random.nextLong(), draws).start();
  }

  /** Shows that the sampler still returns to the host, and ends the test if it was cancelled. */
  void pulse() {
    lastPulse = System.nanoTime();
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  Duration silence() {
    return Duration.ofNanos(System.nanoTime() - lastPulse);
  }
}

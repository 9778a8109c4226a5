package org.fermiac.engine;

/** Adds up the time for which a chain is at work. */
final class Stopwatch {
  private double banked;
  private long startedAt;
  private boolean running;

  Stopwatch(double seconds) {
    banked = seconds;
  }

  void start() {
    startedAt = System.nanoTime();
    running = true;
  }

  void stop() {
    banked = seconds();
    running = false;
  }

  double seconds() {
    return running ? banked + (System.nanoTime() - startedAt) / 1e9 : banked;
  }
}

package org.fermiac.workbench.session;

/** Spaces repeats of a task so that it takes a small share of the time, however long it is. */
final class Pace {
  private static final int REST_FACTOR = 3;

  private long began = System.nanoTime();
  private long next = began;

  boolean isDue() {
    return System.nanoTime() - next >= 0;
  }

  void begin() {
    began = System.nanoTime();
  }

  void end() {
    long now = System.nanoTime();
    next = now + REST_FACTOR * (now - began);
  }
}

package org.fermiac.stan.runtime;

/** Runnable code with its registers, for one machine and one call at a time. */
public interface Routine {
  /** Runs on the arguments at an address, and returns the sum of the target's increments. */
  double run(Machine machine, int frame);
}

package org.fermiac.stan.runtime;

/** Code that threads can share, each through routines of its own. */
public interface Executable {
  Routine newRoutine();
}

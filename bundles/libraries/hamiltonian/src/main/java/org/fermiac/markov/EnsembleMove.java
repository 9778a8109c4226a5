package org.fermiac.markov;

import org.fermiac.core.Chain;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/** An update of one walker that is guided by where the others are. */
public interface EnsembleMove {
  /** Moves the walker so as to leave the density invariant. It may give statistics and events. */
  void move(int walker, Walkers walkers, Output out);

  /** Called after each step of warm-up, in which every walker has moved once. */
  default void tune() {}

  /** Reports what was tuned, as {@link Chain#conclude} does. */
  default void conclude(Output out) {}

  default void persist(State state) {}
}

package org.fermiac.markov;

import org.fermiac.core.Chain;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/** A move that needs only the density, and tunes itself while its chain is warming up. */
public interface Kernel {
  /**
   * Moves the site so as to leave the density invariant. It may give statistics and events, but no
   * draw.
   */
  void move(Site site, Density density, Output out);

  /** Fixes the tuning. */
  default void endWarmup() {}

  /** Reports what was tuned, as {@link Chain#conclude} does. */
  default void conclude(Output out) {}

  /** Names whatever is tuned. */
  default void persist(State state) {}
}

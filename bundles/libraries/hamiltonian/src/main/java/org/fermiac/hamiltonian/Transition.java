package org.fermiac.hamiltonian;

import org.fermiac.core.Chain;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/**
 * What a {@link HamiltonianChain} does at each step: how long it integrates, and where it lands.
 */
public interface Transition {
  /**
   * Moves the current point. It may give statistics and events, but no draw.
   *
   * @return a number from 0 to 1 that falls as the step size grows, by which the step size is tuned
   */
  double move(PhasePoint current, Integrator integrator, double stepSize, Output out);

  /** Fixes any tuning of its own. */
  default void endWarmup() {}

  /** Reports what was tuned, as {@link Chain#conclude} does. */
  default void conclude(Output out) {}

  default void persist(State state) {}
}

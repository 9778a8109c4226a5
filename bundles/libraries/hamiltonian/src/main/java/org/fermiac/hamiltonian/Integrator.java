package org.fermiac.hamiltonian;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Reversible dynamics for one chain. The end of a trajectory is accepted with the probability
 * min(1, exp(−change in {@link PhasePoint#energy()})).
 */
public interface Integrator {
  /** A rise in energy beyond which a trajectory counts as divergent. */
  double DIVERGENCE = 1000;

  /** Draws a new momentum. */
  void refresh(PhasePoint point, UniformRandomProvider random);

  /** Advances the point, or takes it back if the step size is negative. */
  void step(PhasePoint point, double stepSize);
}

package org.fermiac.hamiltonian;

import org.fermiac.core.Context;
import org.fermiac.core.State;
import org.fermiac.markov.Metric;

/** Learns a metric from the draws of warm-up. */
public interface MetricAdaptation {
  /** How much a draw changed the metric. */
  enum Change {
    NONE,
    /** Little enough for the tuning of the step size to carry on. */
    GRADUAL,
    /** So much that the step size must be found afresh. */
    ABRUPT
  }

  /**
   * Sets the first metric, given the starting point. It is called again if the chain starts afresh.
   */
  default void begin(PhasePoint start, Metric metric) {}

  /** Takes a draw at this {@link Context#warmupProgress()}, and may change the metric. */
  Change learn(PhasePoint draw, double progress, Metric metric);

  default void persist(State state) {}
}

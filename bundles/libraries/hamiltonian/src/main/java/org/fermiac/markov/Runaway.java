package org.fermiac.markov;

import org.fermiac.core.Problem;
import org.fermiac.core.SamplingException;

/** Tuning lengthens its moves without end on an improper target. This notices, and says so. */
public final class Runaway {
  /** Beyond any physical quantity, yet far from where squares and products overflow. */
  public static final double LIMIT = 1e60;

  private Runaway() {}

  /**
   * Checks that a point is within the limit.
   *
   * @throws SamplingException naming a coordinate that is not
   */
  public static void check(double[] point, Problem problem) {
    for (int i = 0; i < point.length; i++) {
      if (!(Math.abs(point[i]) < LIMIT)) {
        throw new SamplingException(
            problem.space().coordinates().get(i).name()
                + " has run off beyond ±1e60, so the target looks improper: its density does not"
                + " fall away in that direction. Give every parameter a proper prior.");
      }
    }
  }
}

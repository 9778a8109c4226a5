package org.fermiac.samplers.nested;

import java.util.Arrays;
import org.fermiac.core.State;

/** Tells whether recent walks have ended nearer to their starts than independent points would. */
final class Memory {
  /** About 200 walks count. */
  private static final double KEPT = 0.995;

  /** Independence gives a share of 0.5 ± 0.025, and two modes that no walk crosses give 0.25. */
  private static final double SHORT = 0.41;

  private final double[] shares;

  Memory(int dimension) {
    shares = new double[dimension];
    Arrays.fill(shares, 0.5);
  }

  /**
   * Counts, for each coordinate, how often the walk's end is further off than another live point.
   */
  void add(double[] start, double[] end, double[] stranger) {
    for (int i = 0; i < shares.length; i++) {
      boolean further = Math.abs(end[i] - start[i]) > Math.abs(stranger[i] - start[i]);
      shares[i] = KEPT * shares[i] + (further ? 1 - KEPT : 0);
    }
  }

  boolean isStrong() {
    return Arrays.stream(shares).anyMatch(share -> share < SHORT);
  }

  void persist(State state) {
    state.reals("shares", shares);
  }
}

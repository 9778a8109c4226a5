package org.fermiac.markov;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.State;

/**
 * Divides warm-up into windows by {@link Context#warmupProgress()}, so that one schedule serves a
 * number of steps and a budget alike. A window with too few draws runs on into the next.
 */
public final class Windows {
  private final int fewestDraws;
  private final double[] ends;
  private int next;

  /** Windows that end at these shares of warm-up, in rising order. */
  public Windows(int fewestDraws, double... ends) {
    this.fewestDraws = fewestDraws;
    this.ends = ends.clone();
  }

  /** Windows whose ends rise by a constant ratio from {@code first} to {@code last}. */
  public static Windows geometric(int fewestDraws, double first, double last, int count) {
    double[] ends = new double[count];
    Arrays.setAll(ends, i -> last * Math.pow(first / last, (count - 1.0 - i) / (count - 1)));
    return new Windows(fewestDraws, ends);
  }

  /**
   * Says whether the current window, which holds this many draws, ends here, and moves on if so.
   */
  public boolean closes(double progress, long draws) {
    int before = next;
    while (next < ends.length && progress >= ends[next]) {
      next++;
    }
    return next > before && draws >= fewestDraws;
  }

  /** Whether the last window has passed. */
  public boolean isOver() {
    return next == ends.length;
  }

  public void persist(State state) {
    next = state.integer("next", next);
  }
}

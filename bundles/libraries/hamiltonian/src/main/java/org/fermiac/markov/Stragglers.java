package org.fermiac.markov;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.numerics.Ordering;

/**
 * Finds walkers that stay far below the rest in the first half of warm-up, and puts them among the
 * others (Vrugt et al. 2009). Once an ensemble has contracted, its moves are too short to fetch
 * them.
 */
final class Stragglers {
  /**
   * With the dimension added, the least gap in log density. A region that much lower would need to
   * be wider by e in every coordinate, and then e^20 larger again, to hold as much mass.
   */
  private static final double LEAST_GAP = 20;

  private final Context context;
  private final Walkers walkers;
  private final Windows windows = new Windows(10, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6);
  private final double[] highest;
  private int steps;
  private int moved;

  Stragglers(Context context, Walkers walkers) {
    this.context = context;
    this.walkers = walkers;
    highest = new double[walkers.count()];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /** Looks at the walkers after a step of warm-up. */
  void review() {
    steps++;
    for (int k = 0; k < highest.length; k++) {
      highest[k] = Math.max(highest[k], walkers.get(k).logDensity());
    }
    if (windows.closes(context.warmupProgress(), steps)) {
      rescue();
      steps = 0;
      Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }
  }

  private void rescue() {
    int count = highest.length;
    int[] order = Ordering.of(highest);
    double median = highest[order[count / 2]];
    // A funnel's log density varies widely in equilibrium, and the upper half shows by how much.
    double spread = highest[order[count - 1]] - median;
    double floor = median - Math.max(LEAST_GAP + context.space().dimension(), 4 * spread);
    for (int rank = 0; highest[order[rank]] < floor; rank++) {
      Site guide = walkers.get(order[count - 1 - rank]);
      walkers.get(order[rank]).moveTo(guide.position(), guide.logDensity());
      moved++;
    }
  }

  void conclude(Output out) {
    out.figure("walkersMoved", moved);
    if (moved > 0) {
      out.finding(
          Finding.info(
              "Warm-up found walkers stranded far below the others in log density, and moved them to join the rest. If the target may have a broad, low mode, check it with parallel-tempering."));
    }
  }

  void persist(State state) {
    windows.persist(state.part("windows"));
    state.reals("highest", highest);
    steps = state.integer("steps", steps);
    moved = state.integer("moved", moved);
  }
}

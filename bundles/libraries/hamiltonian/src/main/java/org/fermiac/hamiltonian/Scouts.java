package org.fermiac.hamiltonian;

import java.util.Optional;
import org.fermiac.core.Context;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.fit.Mode;
import org.fermiac.numerics.optimise.Lbfgs;

/**
 * Looks, early in warm-up, for a sign that the chain is trapped where the target has no mass to
 * speak of, by climbing from a few more starting points. Modes of comparable mass are left alone,
 * so that chains which find different ones still disagree.
 */
final class Scouts {
  /**
   * The share of warm-up at the first look. If the climbs disagree, a wider one follows at twice
   * this.
   */
  private static final double PROGRESS = 0.1;

  private static final int COUNT = 4;
  private static final int EVALUATIONS_EACH = 80;

  /** A mode's mass takes a Hessian, which costs too much in more dimensions than this. */
  private static final int MOST_DIMENSIONS = 100;

  /** The log of the ratio of masses beyond which a mode is negligible. */
  private static final double GAP = 20;

  private final Context context;
  private final Gradient target;
  private int looks;
  private boolean done;
  private boolean moved;

  Scouts(Context context, Gradient target) {
    this.context = context;
    this.target = target;
  }

  /** A mode that the chain should move to, if this is the time to look and there is one. */
  Optional<double[]> findRefuge(PhasePoint current) {
    int dimension = current.position().length;
    if (done || context.warmupProgress() < PROGRESS * (looks + 1) || dimension > MOST_DIMENSIONS) {
      return Optional.empty();
    }
    looks++;
    // Under a tight budget, looking must not cost much more than warm-up has so far.
    long allowance = Math.min(EVALUATIONS_EACH, context.evaluations() / COUNT);
    Lbfgs best = climb(allowance);
    double lowest = Math.min(best.value(), current.logDensity());
    for (int scout = 1; scout < COUNT * looks; scout++) {
      Lbfgs next = climb(allowance);
      lowest = Math.min(lowest, next.value());
      best = next.value() > best.value() ? next : best;
    }
    done = looks == 2 || best.value() < lowest + GAP + dimension;
    if (!(best.value() > current.logDensity() + GAP + dimension)) {
      return Optional.empty();
    }
    Optional<double[]> refuge =
        weigh(best.position(), current, 4L * looks * allowance + 4L * dimension);
    moved |= refuge.isPresent();
    return refuge;
  }

  private Lbfgs climb(long allowance) {
    long limit = context.evaluations() + allowance;
    Lbfgs search = new Lbfgs(target::logDensity, context.startingPoint());
    boolean climbing = true;
    while (climbing && context.evaluations() < limit) {
      climbing = search.step();
    }
    return search;
  }

  /** Height alone would favour the neck of a funnel, so the two places are compared by mass. */
  private Optional<double[]> weigh(double[] rival, PhasePoint current, long allowance) {
    try {
      Mode found = Mode.find(context, rival, allowance);
      if (!found.isRegular()) {
        return Optional.empty();
      }
      double height = found.logDensity() - current.logDensity();
      boolean hopeless = height > 100 * (GAP + rival.length);
      return hopeless || outweighs(found, Mode.find(context, current.position().clone(), allowance))
          ? Optional.of(found.point())
          : Optional.empty();
    } catch (SamplingException unbounded) {
      // A density without a maximum may still be proper, and the chain will find out.
      return Optional.empty();
    }
  }

  private static boolean outweighs(Mode found, Mode own) {
    return found.logMass() > own.logMass() + GAP && found.logDensity() > own.logDensity() + GAP;
  }

  void conclude(Output out) {
    if (moved) {
      out.finding(
          Finding.info(
              "Early in warm-up a chain was stuck far below the target's bulk, and was moved to a mode found from another starting point."));
    }
  }

  void persist(State state) {
    looks = state.integer("looks", looks);
    done = state.flag("done", done);
    moved = state.flag("moved", moved);
  }
}

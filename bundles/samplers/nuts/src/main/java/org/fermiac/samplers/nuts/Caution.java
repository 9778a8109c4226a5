package org.fermiac.samplers.nuts;

import org.fermiac.core.Context;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.hamiltonian.Integrator;
import org.fermiac.hamiltonian.PhasePoint;
import org.fermiac.hamiltonian.Transition;
import org.fermiac.markov.DualAveraging;

/**
 * Raises the target acceptance each time warm-up comes close to diverging. Mean acceptance hides a
 * small region of high curvature, and a step that suits the rest of the target would shun it.
 */
final class Caution implements Transition {
  /** Far beyond the errors of a stable trajectory, and far commoner than an outright divergence. */
  private static final double ALARMING_ERROR = 30;

  /**
   * What is left of the target's rejection rate after each alarm or divergence, and after any
   * number.
   */
  private static final double AFTER_AN_ALARM = 0.9;

  private static final double AFTER_A_DIVERGENCE = 0.75;

  private static final double TIGHTEST = 0.1;

  /** Until then the metric is changing, and may be to blame. */
  private static final double WATCH_STARTS = 0.25;

  private final Context context;
  private final NoUTurn tree;
  private final DualAveraging averaging;
  private final double target;
  private double share = 1;

  Caution(Context context, NoUTurn tree, DualAveraging averaging, double target) {
    this.context = context;
    this.tree = tree;
    this.averaging = averaging;
    this.target = target;
  }

  @Override
  public double move(PhasePoint current, Integrator integrator, double stepSize, Output out) {
    double acceptance = tree.move(current, integrator, stepSize, out);
    boolean watching =
        context.isWarmingUp() && averaging.hasSettled() && context.warmupProgress() > WATCH_STARTS;
    // Dual averaging tries steps that are too long on purpose, and those prove nothing.
    if (watching && tree.largestError() > ALARMING_ERROR && stepSize < 1.25 * averaging.average()) {
      share =
          Math.max(
              TIGHTEST,
              share
                  * (tree.largestError() > Integrator.DIVERGENCE
                      ? AFTER_A_DIVERGENCE
                      : AFTER_AN_ALARM));
    }
    return acceptance - (1 - share) * (1 - target);
  }

  @Override
  public void conclude(Output out) {
    out.figure("targetAcceptance", 1 - share * (1 - target));
  }

  @Override
  public void persist(State state) {
    share = state.real("share", share);
  }
}

package org.fermiac.hamiltonian;

import org.fermiac.core.Context;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/**
 * Trajectories whose lengths are drawn uniformly up to a tuned limit. A random length cannot
 * resonate with the target (Mackenzie 1989). Warm-up sets the limit so that only the longest
 * trajectories end by turning back, which puts it a little past half the period of the slowest
 * direction.
 */
public final class JitteredLength implements Transition {
  private static final double SHARE_TURNING_BACK = 0.1;

  /** Lets a third of trajectories meet an edge of the support before they count as too long. */
  private static final double WALL_PENALTY = 0.3;

  private static final double GAIN = 0.3;
  private static final double AVERAGING_STARTS = 0.7;

  private final Context context;
  private final Trajectory trajectory;
  private final int mostSteps;
  private double logLimit = Math.log(Math.PI);
  private double logAverage = logLimit;
  private int averaged;

  public JitteredLength(Context context, int mostSteps) {
    this.context = context;
    this.mostSteps = mostSteps;
    trajectory = new Trajectory(context);
  }

  @Override
  public double move(PhasePoint current, Integrator integrator, double stepSize, Output out) {
    double limit = Math.min(mostSteps, Math.exp(logLimit) / stepSize);
    int steps = Math.max(1, (int) Math.ceil(limit * context.random().nextDouble()));
    double acceptance = trajectory.follow(current, integrator, stepSize, steps, out);
    trajectory.report(current, out);
    if (context.isWarmingUp()) {
      tune(stepSize);
    }
    return acceptance;
  }

  private void tune(double stepSize) {
    boolean tooLong = trajectory.wasDivergent() || trajectory.wasTurningBack();
    double penalty = trajectory.leftTheSupport() ? WALL_PENALTY : tooLong ? 1 : 0;
    logLimit += GAIN * (SHARE_TURNING_BACK - penalty);
    logLimit = Math.max(Math.log(2 * stepSize), Math.min(Math.log(mostSteps * stepSize), logLimit));
    averaged = context.warmupProgress() < AVERAGING_STARTS ? 1 : averaged + 1;
    logAverage += (logLimit - logAverage) / averaged;
  }

  @Override
  public void endWarmup() {
    logLimit = logAverage;
  }

  @Override
  public void conclude(Output out) {
    out.figure("meanLength", Math.exp(logLimit) / 2);
  }

  @Override
  public void persist(State state) {
    logLimit = state.real("logLimit", logLimit);
    logAverage = state.real("logAverage", logAverage);
    averaged = state.integer("averaged", averaged);
  }
}

package org.fermiac.samplers.mclmc;

import org.fermiac.core.Context;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.hamiltonian.Integrator;
import org.fermiac.hamiltonian.PhasePoint;
import org.fermiac.hamiltonian.Trail;
import org.fermiac.hamiltonian.Transition;
import org.fermiac.numerics.Vectors;

/**
 * Integrates for one decoherence time, with a little noise in the direction after each step and no
 * Metropolis test. The bias is controlled through the variance of the energy error.
 */
final class Unadjusted implements Transition {
  /**
   * A transition counts for at most this many times the wanted variance when tuning the step size.
   */
  private static final double LARGEST_RATIO = 10;

  /** The mean of what {@link #move} returns when the variance is the one wanted. */
  static final double TARGET = 1 - 1 / LARGEST_RATIO;

  private final Context context;
  private final double wantedVariance;
  private final int mostSteps;
  private final PhasePoint before;
  private final Decoherence decoherence;

  Unadjusted(Context context, double varianceForEachDimension, int mostSteps) {
    this.context = context;
    this.mostSteps = mostSteps;
    int dimension = context.space().dimension();
    wantedVariance = varianceForEachDimension * dimension;
    before = new PhasePoint(dimension);
    decoherence = new Decoherence(dimension);
  }

  @Override
  public double move(PhasePoint current, Integrator integrator, double stepSize, Output out) {
    int steps = (int) Math.max(1, Math.min(mostSteps, Math.rint(decoherence.time() / stepSize)));
    Trail trail = Trail.from(current, out);
    double squaredErrors = 0;
    boolean divergent = false;
    for (int step = 0; step < steps; step++) {
      current.setKineticEnergy(0);
      before.copyFrom(current);
      integrator.step(current, stepSize);
      double error = current.energy() - before.energy();
      squaredErrors += error * error;
      if (!(Math.abs(error) < Integrator.DIVERGENCE)) {
        // Going back the way it came is what a rejection would do, and keeps a wall from adding
        // bias.
        current.copyFrom(before);
        Vectors.scale(-1, current.momentum());
        divergent = true;
      }
      jostle(current.momentum(), stepSize);
      trail.extend(current, true);
    }
    trail.show(current, true, out);
    out.statistic(Statistics.LEAPFROG_STEPS, steps);
    out.statistic(Statistics.DIVERGENT, divergent);
    if (context.isWarmingUp()) {
      decoherence.learn(current.position(), steps * stepSize, context.warmupProgress());
    }
    return divergent ? 0 : Math.max(0, 1 - squaredErrors / steps / wantedVariance / LARGEST_RATIO);
  }

  /** The partial refreshment under which the direction's autocorrelation falls as exp(−t / L). */
  private void jostle(double[] direction, double stepSize) {
    double kept = Math.exp(-stepSize / decoherence.time());
    double noise = Math.sqrt((1 - kept * kept) / direction.length);
    for (int i = 0; i < direction.length; i++) {
      direction[i] = kept * direction[i] + noise * context.normal();
    }
    Vectors.scale(1 / Vectors.norm(direction), direction);
  }

  @Override
  public void conclude(Output out) {
    out.figure("decoherenceTime", decoherence.time());
    out.finding(
        Finding.info(
            "Without adjustment the draws have a bias that the standard errors leave out. To see its size, run again with a smaller energy-variance, or with adjusted=true."));
  }

  @Override
  public void persist(State state) {
    decoherence.persist(state.part("decoherence"));
  }
}

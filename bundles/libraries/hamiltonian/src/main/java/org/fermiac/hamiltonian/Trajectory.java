package org.fermiac.hamiltonian;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Output;
import org.fermiac.core.Statistics;
import org.fermiac.markov.Site;
import org.fermiac.numerics.Vectors;

/** Integrates for a set number of steps, and accepts or refuses the end (Duane et al. 1987). */
public final class Trajectory {
  private final UniformRandomProvider random;
  private final PhasePoint end;
  private final double[] displacement;
  private int steps;
  private boolean divergent;
  private double energyErrorBeforeEnd;

  public Trajectory(Context context) {
    random = context.random();
    end = new PhasePoint(context.space().dimension());
    displacement = new double[context.space().dimension()];
  }

  /**
   * Makes one transition from a fresh momentum.
   *
   * @return the probability that it moved, for tuning the step size. Shorter steps would not have
   *     kept a trajectory inside the support, so one that left it has credit for the way there.
   */
  public double follow(
      PhasePoint current, Integrator integrator, double stepSize, int wantedSteps, Output out) {
    integrator.refresh(current, random);
    end.copyFrom(current);
    Arrays.fill(displacement, 0);
    Trail trail = Trail.from(current, out);
    divergent = false;
    for (steps = 0; steps < wantedSteps && !divergent; steps++) {
      energyErrorBeforeEnd = end.energy() - current.energy();
      Vectors.addScaled(1, end.momentum(), displacement);
      integrator.step(end, stepSize);
      Vectors.addScaled(1, end.momentum(), displacement);
      trail.extend(end, true);
      divergent = !(end.energy() - current.energy() < Integrator.DIVERGENCE);
    }
    double acceptance = Site.acceptance(current.energy() - end.energy());
    boolean accepted = random.nextDouble() < acceptance;
    trail.show(end, accepted, out);
    if (accepted) {
      current.copyFrom(end);
    }
    out.statistic(Statistics.ACCEPTANCE, acceptance);
    return leftTheSupport()
        ? Site.acceptance(-energyErrorBeforeEnd) * (steps - 1) / steps
        : acceptance;
  }

  /** Whether the last trajectory met a density of zero, which also counts as a divergence. */
  public boolean leftTheSupport() {
    return end.logDensity() == Double.NEGATIVE_INFINITY;
  }

  /**
   * Gives the last trajectory's steps, whether it diverged, and the energy where it left the chain.
   */
  public void report(PhasePoint current, Output out) {
    out.statistic(Statistics.LEAPFROG_STEPS, steps);
    out.statistic(Statistics.DIVERGENT, divergent);
    out.statistic(Statistics.ENERGY, current.energy());
  }

  public boolean wasDivergent() {
    return divergent;
  }

  /** Whether the last trajectory ended heading back towards its start. */
  public boolean wasTurningBack() {
    return Vectors.dot(displacement, end.momentum()) < 0;
  }
}

package org.fermiac.samplers.metropolis;

import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.Statistics;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.Site;

/** The untuned algorithm, for seeing what a step size does. */
final class FixedWalk implements Kernel {
  private final Context context;
  private final double stepSize;
  private final double[] candidate;

  FixedWalk(Context context, double stepSize) {
    this.context = context;
    this.stepSize = stepSize;
    candidate = new double[context.space().dimension()];
  }

  @Override
  public void move(Site site, Density density, Output out) {
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] = site.position()[i] + stepSize * context.normal();
    }
    out.statistic(
        Statistics.ACCEPTANCE,
        site.propose(candidate, density.logDensity(candidate), 0, context.random(), out));
  }
}

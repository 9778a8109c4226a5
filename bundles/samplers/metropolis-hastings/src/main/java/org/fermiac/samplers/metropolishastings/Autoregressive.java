package org.fermiac.samplers.metropolishastings;

import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.markov.DualAveraging;
import org.fermiac.markov.Ellipse;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.Site;
import org.fermiac.markov.Windows;

/**
 * Shrinks the point towards a fitted centre and adds noise (Tierney 1994, section 2.3.4), by
 * turning it through an angle on an {@link Ellipse}. Warm-up tunes the angle: a small one makes a
 * random walk, and a right angle all but forgets the current point, which is best where the fit is
 * good.
 */
final class Autoregressive implements Kernel {
  private static final double TARGET_ACCEPTANCE = 0.3;

  private final Context context;
  private final Ellipse ellipse;
  private final DualAveraging averaging = DualAveraging.gentle(TARGET_ACCEPTANCE);
  private final Windows windows = new Windows(20, 0.1, 0.2, 0.4);
  private final double[] candidate;
  private double angle = Math.PI / 4;
  private int steps;

  Autoregressive(Context context) {
    this.context = context;
    ellipse = Ellipse.fitted(context);
    candidate = new double[context.space().dimension()];
  }

  @Override
  public void move(Site site, Density density, Output out) {
    ellipse.drawThrough(site.position(), context.random());
    double logCorrection = ellipse.at(angle, candidate);
    double acceptance =
        site.propose(
            candidate, density.logDensity(candidate), logCorrection, context.random(), out);
    out.statistic(Statistics.ACCEPTANCE, acceptance);
    if (context.isWarmingUp()) {
      averaging.update(acceptance);
      if (windows.closes(context.warmupProgress(), ++steps)) {
        averaging.restart(Math.min(10, averaging.average()));
      }
      angle = Math.atan(averaging.stepSize());
    }
  }

  @Override
  public void endWarmup() {
    angle = Math.atan(averaging.average());
  }

  @Override
  public void conclude(Output out) {
    out.figure("angle", angle);
  }

  @Override
  public void persist(State state) {
    angle = state.real("angle", angle);
    steps = state.integer("steps", steps);
    averaging.persist(state.part("averaging"));
    windows.persist(state.part("windows"));
  }
}

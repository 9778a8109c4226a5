package org.fermiac.samplers.ellipticalslice;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.markov.Ellipse;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.Site;
import org.fermiac.numerics.Variates;

/**
 * Shrinks a bracket of angles until one lies in the slice (Murray, Adams and MacKay 2010, figure
 * 2).
 */
final class AngleSlice implements Kernel {
  private static final int OUTLINE_POINTS = 64;

  /** A bracket this narrow holds only the current point, give or take rounding. */
  private static final double NARROWEST = 1e-100;

  private final UniformRandomProvider random;
  private final Ellipse ellipse;
  private final double[] candidate;

  AngleSlice(Context context, Ellipse ellipse) {
    this.ellipse = ellipse;
    random = context.random();
    candidate = new double[context.space().dimension()];
  }

  @Override
  public void move(Site site, Density density, Output out) {
    ellipse.drawThrough(site.position(), random);
    if (out.isWatched()) {
      out.event(outline());
    }
    double level = site.logDensity() - Variates.exponential(random);
    double angle = 2 * Math.PI * random.nextDouble();
    double low = angle - 2 * Math.PI;
    double high = angle;
    while (high - low > NARROWEST) {
      double logCorrection = ellipse.at(angle, candidate);
      double logDensity = density.logDensity(candidate);
      boolean inside = logDensity + logCorrection >= level;
      if (out.isWatched()) {
        out.event(Event.proposal(site.position(), candidate, inside));
      }
      if (inside) {
        site.moveTo(candidate, logDensity);
        return;
      } else if (angle < 0) {
        low = angle;
      } else {
        high = angle;
      }
      angle = low + (high - low) * random.nextDouble();
    }
  }

  private Event outline() {
    double[][] points = new double[OUTLINE_POINTS][candidate.length];
    for (int k = 0; k < OUTLINE_POINTS; k++) {
      ellipse.at(2 * Math.PI * k / OUTLINE_POINTS, points[k]);
    }
    return Event.of(Event.Kind.BOUND, points);
  }
}

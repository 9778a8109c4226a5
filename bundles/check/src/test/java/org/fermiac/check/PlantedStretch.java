package org.fermiac.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/** The stretch move of Goodman and Weare (2010). */
final class PlantedStretch implements MarkovChain {
  private final Context context;
  private final Flaw flaw;
  private final double[][] walkers = new double[12][0];
  private final double[] logDensities = new double[walkers.length];

  PlantedStretch(Context context, Flaw flaw) {
    this.context = context;
    this.flaw = flaw;
    IntStream.range(0, walkers.length).forEach(walker -> place(walker, context.startingPoint()));
  }

  @Override
  public boolean step(Output out) {
    UniformRandomProvider random = context.random();
    for (int k = 0; k < walkers.length; k++) {
      double[] own = walkers[k];
      double[] other = walkers[(k + random.nextInt(1, walkers.length)) % walkers.length];
      double z = Math.pow(1 + random.nextDouble(), 2) / 2;
      double[] candidate = new double[own.length];
      Arrays.setAll(candidate, i -> other[i] + z * (own[i] - other[i]));
      double proposed = context.density().logDensity(candidate);
      double logFactor = flaw == Flaw.NO_STRETCH_FACTOR ? 0 : (own.length - 1) * Math.log(z);
      if (Math.log(random.nextDouble())
          < logFactor + (flaw == Flaw.TEMPERED ? 0.95 : 1) * (proposed - logDensities[k])) {
        walkers[k] = candidate;
        logDensities[k] = proposed;
      }
      out.draw(walkers[k]);
    }
    return true;
  }

  @Override
  public int walkers() {
    return walkers.length;
  }

  @Override
  public void place(int walker, double[] point) {
    walkers[walker] = point.clone();
    logDensities[walker] = context.density().logDensity(point);
  }

  @Override
  public void persist(State state) {
    state.matrix("walkers", walkers);
    state.reals("logDensities", logDensities);
  }
}

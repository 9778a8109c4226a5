package org.fermiac.samplers.stretch;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.Statistics;
import org.fermiac.markov.EnsembleMove;
import org.fermiac.markov.Walkers;
import org.fermiac.numerics.Vectors;

/** A random choice between the stretch move and differential evolution (ter Braak 2006). */
final class Moves implements EnsembleMove {
  /**
   * The share of differential moves that take the whole difference, which can carry a walker
   * between modes.
   */
  private static final double LEAPS = 0.1;

  private static final double JITTER = 0.1;

  private final UniformRandomProvider random;
  private final Density density;
  private final double scale;
  private final double differentialShare;
  private final double[] candidate;

  Moves(Context context, double scale, double differentialShare) {
    this.scale = scale;
    this.differentialShare = differentialShare;
    random = context.random();
    density = context.density();
    candidate = new double[context.space().dimension()];
  }

  @Override
  public void move(int walker, Walkers walkers, Output out) {
    double logCorrection =
        random.nextDouble() < differentialShare
            ? differential(walker, walkers)
            : stretch(walker, walkers);
    out.statistic(
        Statistics.ACCEPTANCE,
        walkers
            .get(walker)
            .propose(candidate, density.logDensity(candidate), logCorrection, random, out));
  }

  /** Goodman and Weare's equations 7 and 9: z has a density proportional to 1/√z. */
  private double stretch(int walker, Walkers walkers) {
    double[] position = walkers.get(walker).position();
    double[] anchor = walkers.get(walkers.other(walker)).position();
    double root = 1 + (scale - 1) * random.nextDouble();
    double z = root * root / scale;
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] = anchor[i] + z * (position[i] - anchor[i]);
    }
    return (candidate.length - 1) * Math.log(z);
  }

  /** A difference is as likely as its negative, so there is nothing to correct. */
  private double differential(int walker, Walkers walkers) {
    double factor = random.nextDouble() < LEAPS ? 1 : 2.38 / Math.sqrt(2.0 * candidate.length);
    walkers.difference(walker, candidate);
    Vectors.scale(factor * (1 + JITTER * (random.nextDouble() - 0.5)), candidate);
    Vectors.addScaled(1, walkers.get(walker).position(), candidate);
    return 0;
  }
}

package org.fermiac.check;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.numerics.Variates;

/**
 * Metropolis–Hastings with a drifting Gaussian proposal, or on finite states with a lopsided one.
 */
final class PlantedMetropolis implements MarkovChain {
  private static final double DRIFT = 0.1;

  private final Context context;
  private final Flaw flaw;
  private final UniformRandomProvider random;
  private double[] position;
  private double logDensity;
  private double scale = 1;

  PlantedMetropolis(Context context, Flaw flaw) {
    this.context = context;
    this.flaw = flaw;
    random =
        switch (flaw) {
          case PRIVATE_GENERATOR -> new SplittableRandom()::nextLong;
          case PRIVATE_SEEDED_GENERATOR -> new SplittableRandom(42)::nextLong;
          default -> context.random();
        };
    position = context.startingPoint();
    logDensity = evaluate(position);
  }

  private double evaluate(double[] point) {
    try {
      return (flaw == Flaw.TEMPERED ? 0.95 : 1) * context.density().logDensity(point);
    } catch (Error thrown) {
      if (flaw == Flaw.SWALLOWS_ERRORS) {
        return Double.NEGATIVE_INFINITY;
      }
      throw thrown;
    }
  }

  @Override
  public boolean step(Output out) {
    boolean accepted = flaw != Flaw.NEVER_MOVES && move();
    while (!accepted && flaw == Flaw.REJECTIONS_RETRIED) {
      accepted = move();
    }
    if (accepted || flaw != Flaw.REJECTIONS_OMITTED) {
      out.draw(position);
    }
    return true;
  }

  private boolean move() {
    double[] candidate = new double[position.length];
    double logHastings;
    double proposed;
    do {
      logHastings = context.space().isFinite() ? proposeState(candidate) : proposePoint(candidate);
      proposed = evaluate(candidate);
    } while (flaw == Flaw.REDRAWS_AT_WALLS && proposed == Double.NEGATIVE_INFINITY);
    double logRatio = proposed - logDensity + (flaw == Flaw.NO_HASTINGS_TERM ? 0 : logHastings);
    boolean accepted =
        Math.log(random.nextDouble()) < (flaw == Flaw.SQUARED_RATIO ? 2 : 1) * logRatio;
    if (accepted) {
      position = candidate;
      logDensity = proposed;
    }
    if (context.isWarmingUp() && flaw != Flaw.REDRAWS_AT_WALLS) {
      scale *= accepted ? 1.04 : 0.98;
    }
    return accepted;
  }

  private double proposePoint(double[] candidate) {
    double step =
        flaw == Flaw.STEP_DEPENDS_ON_POSITION ? scale * (1 + 0.2 * Math.tanh(position[0])) : scale;
    double logHastings = 0;
    for (int i = 0; i < candidate.length; i++) {
      double z = Variates.normal(random) + DRIFT;
      candidate[i] = position[i] + step * z;
      logHastings -= 2 * DRIFT * z;
    }
    return logHastings;
  }

  /** Steps round a ring. Going one way only keeps a uniform target, but not detailed balance. */
  private double proposeState(double[] candidate) {
    boolean up = flaw == Flaw.CYCLES || random.nextDouble() < 0.6;
    candidate[0] = Math.floorMod((int) position[0] + (up ? 1 : -1), context.space().states(0));
    return flaw == Flaw.CYCLES ? 0 : (up ? 1 : -1) * Math.log(0.4 / 0.6);
  }

  @Override
  public void place(int walker, double[] point) {
    position = point.clone();
    logDensity = evaluate(position);
  }

  @Override
  public void persist(State state) {
    position = state.reals("position", position);
    logDensity = state.real("logDensity", logDensity);
    if (flaw != Flaw.TUNING_NOT_SAVED) {
      scale = state.real("scale", scale);
    }
  }
}

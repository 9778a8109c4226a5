package org.fermiac.samplers.gibbs;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.markov.LineSlice;
import org.fermiac.markov.Runaway;
import org.fermiac.markov.Site;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.weights.Weights;

/**
 * Updates one coordinate from the density alone: a finite one by weighing every state, and a real
 * one by a slice step whose width is tuned in warm-up.
 */
final class SingleUpdates {
  private static final int MOST_STEPS_OUT = 100;
  private static final double JUMPS_IN_A_WIDTH = 3.5;

  /** The newest jump never counts for less than one in this many, so early ones are forgotten. */
  private static final double MEMORY = 50;

  private final Context context;
  private final Density density;
  private final double[] point;
  private final Site site;
  private final LineSlice slice;
  private final double[] direction;
  private final double[] widths;
  private final double[] tunings;

  /** At the point, or NaN once something else has moved it. */
  private double logDensity;

  private boolean metZero;

  /** Takes the chain's own array, which it changes in place. */
  SingleUpdates(Context context, double[] point) {
    this.context = context;
    this.point = point;
    density = context.density();
    site = new Site(point, density);
    logDensity = site.logDensity();
    slice = new LineSlice(point.length, MOST_STEPS_OUT, context.random());
    direction = new double[point.length];
    tunings = new double[point.length];
    widths = new double[point.length];
    Arrays.fill(widths, 1);
  }

  void forgetDensity() {
    logDensity = Double.NaN;
  }

  boolean hasMetZero() {
    return metZero;
  }

  void update(int coordinate, Output out) {
    if (Double.isNaN(logDensity)) {
      logDensity = density.logDensity(point);
    }
    if (context.space().states(coordinate) > 0) {
      weighStates(coordinate);
    } else {
      slice(coordinate, out);
    }
  }

  private void weighStates(int coordinate) {
    int current = (int) point[coordinate];
    double[] logs = new double[context.space().states(coordinate)];
    for (int state = 0; state < logs.length; state++) {
      point[coordinate] = state;
      logs[state] = state == current ? logDensity : density.logDensity(point);
      metZero |= logs[state] == Double.NEGATIVE_INFINITY;
    }
    double[] weights = new double[logs.length];
    int chosen =
        Double.isFinite(LogSpace.normalise(logs, weights))
            ? Weights.choose(context.random(), weights)
            : current;
    point[coordinate] = chosen;
    logDensity = logs[chosen];
  }

  private void slice(int coordinate, Output out) {
    site.moveTo(point, logDensity);
    direction[coordinate] = 1;
    double jump = slice.update(site, direction, widths[coordinate], density, out);
    direction[coordinate] = 0;
    point[coordinate] = site.position()[coordinate];
    logDensity = site.logDensity();
    Runaway.check(point, context);
    if (context.isWarmingUp()) {
      widths[coordinate] +=
          (JUMPS_IN_A_WIDTH * Math.abs(jump) - widths[coordinate])
              / Math.min(MEMORY, ++tunings[coordinate] + 1);
    }
  }

  void persist(State state) {
    logDensity = state.real("logDensity", logDensity);
    metZero = state.flag("metZero", metZero);
    state.reals("widths", widths);
    state.reals("tunings", tunings);
  }
}

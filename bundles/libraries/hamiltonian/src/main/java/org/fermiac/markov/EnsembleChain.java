package org.fermiac.markov;

import java.util.stream.IntStream;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;

/**
 * Moves each walker in turn, given the others (Goodman and Weare 2010). It mends the two ways in
 * which an ensemble goes wrong from its start: walkers that coincide, and walkers left behind.
 */
public final class EnsembleChain implements MarkovChain {
  private final Context context;
  private final Density density;
  private final EnsembleMove move;
  private final Walkers walkers;
  private final Stragglers stragglers;
  private final boolean scattered;

  public EnsembleChain(Context context, int count, EnsembleMove move) {
    this.context = context;
    this.move = move;
    density = context.density();
    walkers = new Walkers(context, count);
    stragglers = new Stragglers(context, walkers);
    scattered = scatter();
  }

  /**
   * No difference between walkers can change a coordinate that they all share. A slice along it
   * can.
   */
  private boolean scatter() {
    int dimension = context.space().dimension();
    LineSlice slice = new LineSlice(dimension, 10, context.random());
    boolean any = false;
    for (int i = 0; i < dimension; i++) {
      if (isShared(i)) {
        any = true;
        double[] axis = new double[dimension];
        axis[i] = 1;
        for (int k = 0; k < walkers.count(); k++) {
          Site site = walkers.get(k);
          slice.update(
              site,
              axis,
              Math.max(1, 1e-6 * Math.abs(site.position()[i])),
              density,
              Silence.OUTPUT);
        }
      }
    }
    return any;
  }

  private boolean isShared(int coordinate) {
    double value = walkers.get(0).position()[coordinate];
    return IntStream.range(1, walkers.count())
        .allMatch(k -> walkers.get(k).position()[coordinate] == value);
  }

  @Override
  public boolean step(Output out) {
    for (int k = 0; k < walkers.count(); k++) {
      move.move(k, walkers, out);
      Runaway.check(walkers.get(k).position(), context);
      walkers.get(k).report(out);
    }
    if (context.isWarmingUp()) {
      move.tune();
      stragglers.review();
    }
    if (out.isWatched()) {
      out.event(
          Event.of(
              Event.Kind.POPULATION,
              IntStream.range(0, walkers.count())
                  .mapToObj(k -> walkers.get(k).position())
                  .toArray(double[][]::new)));
    }
    return true;
  }

  @Override
  public int walkers() {
    return walkers.count();
  }

  @Override
  public void place(int walker, double[] point) {
    walkers.get(walker).moveTo(point, density.logDensity(point));
  }

  @Override
  public void conclude(Output out) {
    if (scattered) {
      out.finding(
          Finding.info(
              "The walkers started at the same value, from which an ensemble cannot spread, so they were first scattered by slice sampling."));
    }
    stragglers.conclude(out);
    move.conclude(out);
  }

  @Override
  public void persist(State state) {
    for (int k = 0; k < walkers.count(); k++) {
      walkers.get(k).persist(state.part("walker" + k));
    }
    stragglers.persist(state.part("stragglers"));
    move.persist(state.part("move"));
  }
}

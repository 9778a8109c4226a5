package org.fermiac.samplers.paralleltempering;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.Runaway;
import org.fermiac.markov.Silence;
import org.fermiac.markov.Windows;

/**
 * Each step moves every replica on its own rung, and then offers swaps to the even pairs of rungs
 * or, in turn, the odd ones. The alternation carries a replica along the ladder in one direction
 * until a swap is refused. The draws are those of the coldest rung.
 */
final class TemperingChain implements MarkovChain {
  private static final int PILOT_DRAWS = 16;
  private static final int FEWEST_TRIPS = 10;

  private final Context context;
  private final Replica[] replicas;
  private final Kernel[] explorers;
  private final Ladder ladder;
  private final Windows rounds = Windows.geometric(4, 0.02, 0.9, 9);
  private final int coldest;
  private int stepsInRound;
  private int parity;
  private long trips;

  TemperingChain(Context context, Bridge bridge, int rungs) {
    this.context = context;
    coldest = rungs - 1;
    replicas = new Replica[rungs];
    Arrays.setAll(replicas, k -> new Replica(bridge, context.startingPoint()));
    explorers = new Kernel[coldest];
    Arrays.setAll(explorers, k -> bridge.explorer(context));
    ladder = new Ladder(rungs, Math.min(1.0 / coldest, 1 / spreadAtReference()));
  }

  /** The first swap is often accepted if β times this spread of log likelihoods is about 1. */
  private double spreadAtReference() {
    double[] values = new double[PILOT_DRAWS];
    for (int i = 0; i < values.length; i++) {
      replicas[0].redraw(context.random());
      values[i] = replicas[0].logLikelihood();
    }
    double[] finite = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return finite.length == 0 ? 0 : finite[finite.length - 1] - finite[finite.length / 2];
  }

  @Override
  public boolean step(Output out) {
    replicas[0].redraw(context.random());
    for (int k = 1; k <= coldest; k++) {
      replicas[k].explore(ladder.beta(k), explorers[k - 1], Silence.OUTPUT);
      Runaway.check(replicas[k].site().position(), context);
    }
    swap();
    if (replicas[coldest].arrive()) {
      trips++;
    }
    if (context.isWarmingUp() && rounds.closes(context.warmupProgress(), ++stepsInRound)) {
      ladder.respace();
      stepsInRound = 0;
    }
    if (out.isWatched()) {
      out.event(
          Event.of(
              Event.Kind.POPULATION,
              Arrays.stream(replicas)
                  .map(replica -> replica.site().position())
                  .toArray(double[][]::new)));
    }
    replicas[coldest].setBeta(1);
    replicas[coldest].site().report(out);
    return true;
  }

  private void swap() {
    for (int k = parity; k < coldest; k += 2) {
      Replica hotter = replicas[k];
      double probability =
          ladder.swapProbability(k, hotter.logLikelihood(), replicas[k + 1].logLikelihood());
      if (context.random().nextDouble() < probability) {
        replicas[k] = replicas[k + 1];
        replicas[k + 1] = hotter;
      }
    }
    parity = 1 - parity;
  }

  @Override
  public void place(int walker, double[] point) {
    replicas[coldest].place(point);
  }

  @Override
  public void endWarmup() {
    Arrays.stream(explorers).forEach(Kernel::endWarmup);
    ladder.forget();
    trips = 0;
  }

  @Override
  public void conclude(Output out) {
    double barrier = ladder.barrier();
    out.figure("barrier", barrier);
    out.figure("roundTrips", (double) trips);
    if (trips < FEWEST_TRIPS) {
      String remedy =
          barrier > 0.6 * coldest
              ? "Most swaps were refused: raise temperatures to "
                  + 3 * replicas.length
                  + " or more."
              : "Take more draws.";
      out.finding(
          Finding.warning(
              "Fewer than "
                  + FEWEST_TRIPS
                  + " replicas travelled from the reference to the target, so if there are separated modes, their weights cannot be trusted. "
                  + remedy));
    }
  }

  @Override
  public void persist(State state) {
    for (int k = 0; k <= coldest; k++) {
      replicas[k].persist(state.part("replica" + k));
    }
    for (int k = 0; k < coldest; k++) {
      explorers[k].persist(state.part("explorer" + k));
    }
    ladder.persist(state.part("ladder"));
    rounds.persist(state.part("rounds"));
    stepsInRound = state.integer("stepsInRound", stepsInRound);
    parity = state.integer("parity", parity);
    trips = state.count("trips", trips);
  }
}

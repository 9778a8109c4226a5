package org.fermiac.samplers.paralleltempering;

import java.util.Arrays;
import java.util.Optional;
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
  private static final int FIRST_RUNGS = 8;
  private static final int FEWEST_RUNGS = 5;
  private static final int MOST_RUNGS = 40;

  private final Context context;
  private final Bridge bridge;
  private final boolean choosesRungs;
  private Replica[] replicas;

  /** One for each rung above the reference, which needs none. */
  private Kernel[] explorers;

  private final Ladder ladder;
  private final Windows rounds = Windows.geometric(4, 0.02, 0.9, 9);
  private int coldest;
  private int stepsInRound;
  private int parity;
  private long trips;

  TemperingChain(Context context, Bridge bridge, Optional<Integer> fixedRungs) {
    this.context = context;
    this.bridge = bridge;
    choosesRungs = fixedRungs.isEmpty();
    int rungs = fixedRungs.orElse(FIRST_RUNGS);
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
      ladder.respace(wantedRungs());
      fitToLadder();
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

  /**
   * Round trips are cheapest with 2Λ gaps (Syed et al. 2022). The number changes only in mid
   * warm-up: before, the replicas have not settled, and after, new rungs could not be tuned.
   */
  private int wantedRungs() {
    double progress = context.warmupProgress();
    if (!choosesRungs || progress < 0.1 || progress > 0.6) {
      return ladder.rungs();
    }
    return (int) Math.max(FEWEST_RUNGS, Math.min(MOST_RUNGS, Math.ceil(2 * ladder.barrier()) + 2));
  }

  /**
   * Gives each rung a replica from the same height of the old ladder, and its explorer if that is
   * free.
   */
  private void fitToLadder() {
    int gaps = ladder.rungs() - 1;
    if (gaps == coldest) {
      return;
    }
    Replica[] newReplicas = new Replica[gaps + 1];
    Kernel[] newExplorers = new Kernel[gaps];
    newReplicas[0] = replicas[0];
    int taken = 0;
    for (int k = gaps; k > 0; k--) {
      int old = (k * coldest + gaps - 1) / gaps;
      newReplicas[k] =
          old == taken ? new Replica(bridge, replicas[old].site().position()) : replicas[old];
      newExplorers[k - 1] = old == taken ? bridge.explorer(context) : explorers[old - 1];
      taken = old;
    }
    replicas = newReplicas;
    explorers = newExplorers;
    coldest = gaps;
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
    out.figure("temperatures", replicas.length);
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
    ladder.persist(state.part("ladder"));
    fitToLadder();
    for (int k = 0; k <= coldest; k++) {
      replicas[k].persist(state.part("replica" + k));
    }
    for (int k = 0; k < coldest; k++) {
      explorers[k].persist(state.part("explorer" + k));
    }

    rounds.persist(state.part("rounds"));
    stepsInRound = state.integer("stepsInRound", stepsInRound);
    parity = state.integer("parity", parity);
    trips = state.count("trips", trips);
  }
}

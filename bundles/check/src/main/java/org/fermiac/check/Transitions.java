package org.fermiac.check;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Model;
import org.fermiac.diagnosis.Words;

/**
 * Estimates a kernel's transition matrix on a small finite space, and tests the equations it must
 * obey.
 */
final class Transitions {
  static final int MOST_POINTS = 64;

  private static final int FEWEST_STEPS = 10_000;
  private static final int MOST_STEPS = 150_000;
  private static final double NORMAL = 1000;

  private final Enumeration space;
  private final double[][] counts;
  private final double[] visits;

  /**
   * Starts are drawn from the target, not taken in turn, so that hidden state stays stationary too.
   */
  private Transitions(Session session, Model model, Enumeration space, int growth) {
    this.space = space;
    counts = new double[space.size()][space.size()];
    visits = new double[space.size()];
    Observer observer = new Observer(model, session.random);
    Trial trial = session.start(model, 1).warmUp();
    long end = trial.work() + growth * Session.WORK / 2;
    double[] start = new double[trial.dimension()];
    trial.out.listen(
        draw -> {
          observer.observeInside(draw);
          counts[space.index(start)][space.index(draw)]++;
        });
    for (int step = 0;
        step < growth * FEWEST_STEPS || (trial.work() < end && step < growth * MOST_STEPS);
        step++) {
      space.draw(session.random, start);
      visits[space.index(start)]++;
      trial.place(0, start);
      trial.step();
    }
  }

  static Verdict stationarity(Session session, Model model, Enumeration space) {
    return Sequential.test(
        session.falseAlarmRate,
        growth -> new Transitions(session, model, space, growth).inflows(),
        all ->
            "The estimated transition matrix leaves the probabilities of all "
                + all.size()
                + " states unchanged.",
        seen ->
            "The estimated transition matrix does not preserve the target: "
                + seen
                + ". "
                + Invariance.CAUSES);
  }

  static Verdict detailedBalance(Session session, Model model, Enumeration space) {
    return Sequential.test(
        session.falseAlarmRate,
        growth -> new Transitions(session, model, space, growth).netFlows(),
        all ->
            "The flows between each of "
                + Words.count(all.size(), "pair")
                + " of states are equal both ways.",
        seen ->
            "The sampler claims detailed balance, but "
                + seen
                + ". Updating coordinates in a fixed order is valid but not reversible; if that is the design, drop the trait REVERSIBLE. Otherwise look for a missing Hastings term.");
  }

  private List<Deviation> inflows() {
    List<Deviation> inflows = new ArrayList<>();
    for (int to = 0; to < space.size(); to++) {
      double inflow = 0;
      double variance = 0;
      for (int from = 0; from < space.size(); from++) {
        inflow += flow(from, to);
        variance += variance(from, to);
      }
      if (space.probability(to) > 0) {
        inflows.add(
            new Deviation(
                "after one step the probability of " + space.name(to),
                inflow,
                space.probability(to),
                Math.sqrt(variance),
                NORMAL,
                0,
                1));
      }
    }
    return inflows;
  }

  private List<Deviation> netFlows() {
    List<Deviation> flows = new ArrayList<>();
    for (int i = 0; i < space.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (counts[i][j] + counts[j][i] > 0) {
          flows.add(
              new Deviation(
                  "the net flow from " + space.name(i) + " to " + space.name(j),
                  flow(i, j) - flow(j, i),
                  0,
                  Math.sqrt(variance(i, j) + variance(j, i)),
                  NORMAL,
                  0,
                  1));
        }
      }
    }
    return flows;
  }

  private double flow(int from, int to) {
    return space.probability(from) * counts[from][to] / Math.max(1, visits[from]);
  }

  /**
   * Imagined counts (Agresti and Coull 1998) keep a move that was rarely seen from seeming certain.
   */
  private double variance(int from, int to) {
    double p = (counts[from][to] + 4) / (visits[from] + 8);
    return Math.pow(space.probability(from), 2) * p * (1 - p) / Math.max(1, visits[from]);
  }
}

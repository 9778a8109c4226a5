package org.fermiac.check;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Estimate;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.numerics.Vectors;

/**
 * The two-sample test of Gandy and Scott (2020). A chain placed at an exact draw stays exactly
 * distributed at every step, however slowly it mixes, so averages along many short runs must agree
 * with exact draws.
 */
final class Invariance {
  static final String CAUSES =
      "Common causes: an acceptance ratio that lacks a Hastings or Jacobian term or is raised to a power; rejected steps that are retried or left out; "
          + "an integrator or a choice along a trajectory that is not reversible; a step size that depends on the position; tuning that goes on after warm-up.";

  private static final int STEPS = 100;
  private static final int MOST_RUNS = 4_000;

  /**
   * Runs are averaged in batches, since hidden state such as hotter replicas links each to the
   * next.
   */
  private static final int BATCHES = 50;

  private final Session session;
  private final Testbed testbed;
  private final Probes probes;
  private final ExactDraws exact;

  private Invariance(Session session, Testbed testbed) {
    this.session = session;
    this.testbed = testbed;
    probes = new Probes(testbed, session.random);
    exact = testbed.newExactDraws();
  }

  static Verdict test(Session session, Testbed testbed, String causes) {
    return Sequential.test(
        session.falseAlarmRate,
        new Invariance(session, testbed)::stage,
        all -> "Chains started at exact draws stayed on the target: " + Deviation.bound(all) + ".",
        seen -> "Chains started at exact draws drifted off the target: " + seen + ". " + causes);
  }

  private List<Deviation> stage(int growth) {
    Trial trial = session.start(testbed.model(), STEPS).warmUp();
    long end = trial.work() + growth * Session.WORK;
    List<double[]> runs = new ArrayList<>();
    while (runs.size() % BATCHES != 0
        || runs.size() < growth * BATCHES
        || (trial.work() < end && runs.size() < growth * MOST_RUNS)) {
      runs.add(run(trial));
    }
    int each = runs.size() / BATCHES;
    List<Estimate> truths = probes.truths(growth);
    List<Deviation> deviations = new ArrayList<>();
    for (int k = 0; k < truths.size(); k++) {
      double[] batches = new double[BATCHES];
      for (int run = 0; run < runs.size(); run++) {
        batches[run / each] += runs.get(run)[k] / each;
      }
      Probe probe = probes.list().get(k);
      deviations.add(Deviation.ofMean(probe.name(), batches, truths.get(k), 0, probe.scale()));
    }
    return deviations;
  }

  private double[] run(Trial trial) {
    double[] point = new double[trial.dimension()];
    for (int walker = 0; walker < trial.walkers(); walker++) {
      exact.draw(session.random, point);
      trial.place(walker, point);
    }
    double[] means = new double[probes.list().size()];
    double[] values = new double[means.length];
    double share = 1.0 / STEPS / trial.walkers();
    trial.out.listen(
        draw ->
            Vectors.addScaled(
                share, probes.evaluate(probes.observer.observeInside(draw), values), means));
    for (int step = 0; step < STEPS; step++) {
      trial.step();
    }
    return means;
  }
}

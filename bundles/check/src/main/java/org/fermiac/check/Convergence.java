package org.fermiac.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.Estimate;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Words;

/**
 * Runs chains from dispersed starts, and compares each one alone with the known answers. Invariance
 * cannot stand in for this: a kernel that never moves leaves every distribution invariant.
 */
final class Convergence {
  private static final int CHAINS = 4;
  private static final int FEWEST_STEPS = 2_000;
  private static final int MOST_DRAWS = 20_000;

  /** A stuck chain reports a vast error, which would excuse it, so each must be worth this much. */
  private static final double LEAST_ESS = 50;

  /**
   * Estimated ESS is too hopeful about rare excursions. Small biases are for the invariance test.
   */
  private static final double MOST_ESS = 1000;

  private static final double DEGREES_OF_FREEDOM = 30;

  private final Session session;
  private final Testbed testbed;
  private final Probes probes;

  private Convergence(Session session, Testbed testbed) {
    this.session = session;
    this.testbed = testbed;
    probes = new Probes(testbed, session.random);
  }

  static Verdict test(Session session, Testbed testbed) {
    return Sequential.test(
        session.falseAlarmRate,
        new Convergence(session, testbed)::stage,
        all ->
            "Each of "
                + CHAINS
                + " chains from dispersed starts reached the known answers, to within "
                + Words.number(all.stream().mapToDouble(Deviation::size).max().orElseThrow(), 2)
                + " standard deviations.",
        seen ->
            "A chain from a dispersed start did not reach the target: "
                + seen
                + ". If invariance passed, the kernel is valid but does not explore: it never moves, its steps are far too short or too long, or something that should be redrawn, such as the momentum, is kept.");
  }

  /** The bias of an approximate chain, from all of the chains together. */
  static Verdict measure(Session session, Testbed testbed) {
    Convergence convergence = new Convergence(session, testbed);
    List<Sample> samples = Stream.generate(() -> convergence.sample(1)).limit(2 * CHAINS).toList();
    List<Estimate> truths = convergence.probes.truths(1);
    List<Deviation> deviations = new ArrayList<>();
    for (int k = 0; k < truths.size(); k++) {
      int quantity = k;
      Probe probe = convergence.probes.list().get(k);
      deviations.add(
          Deviation.ofMean(
              probe.name(),
              samples.stream().mapToDouble(sample -> sample.marginal(quantity).mean()).toArray(),
              truths.get(k),
              0,
              probe.scale()));
    }
    return Deviation.measured(deviations);
  }

  private List<Deviation> stage(int growth) {
    List<Deviation> deviations = new ArrayList<>();
    for (int chain = 0; chain < CHAINS; chain++) {
      Sample sample = sample(growth);
      for (int k = 0; k < probes.list().size(); k++) {
        Probe probe = probes.list().get(k);
        Marginal marginal = sample.marginal(k);
        double ess =
            marginal.essMean() / 2 > LEAST_ESS
                ? Math.min(MOST_ESS, marginal.essMean() / 2)
                : LEAST_ESS;
        double error = Math.hypot(probe.scale() / Math.sqrt(ess), probe.truth().standardError());
        deviations.add(
            new Deviation(
                "over " + Words.count(sample.size(), "draw") + " " + probe.name(),
                marginal.mean(),
                probe.truth().value(),
                error,
                DEGREES_OF_FREEDOM,
                0,
                probe.scale()));
      }
    }
    return deviations;
  }

  private Sample sample(int growth) {
    Trial trial = session.start(testbed.model(), growth * MOST_DRAWS).warmUp();
    long end = trial.work() + growth * Session.WORK / (2 * CHAINS);
    Sample sample = new Sample(session.subject, trial, probes);
    int fewest = growth * FEWEST_STEPS / (int) Math.sqrt(trial.walkers());
    for (int step = 0;
        step < fewest || (trial.work() < end && sample.size() < growth * MOST_DRAWS);
        step++) {
      trial.step();
    }
    return sample;
  }
}

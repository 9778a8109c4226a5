package org.fermiac.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.fermiac.core.Estimate;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Vectors;

/**
 * Runs a method with no warm-up many times, and tests its estimates and the errors that it states.
 */
final class Repeats {
  static final String CAUSES =
      "Common causes: weights that leave out the proposal's density or a Jacobian; a proposal or a bound that does not cover the target; moves that do not preserve the current distribution.";

  private static final int FEWEST = 30;
  private static final int MOST = 200;
  private static final long POPULATION_WORK = 100;

  /** Nominal 95% intervals from a few hundred draws may miss this often without being wrong. */
  private static final double TOLERATED_MISSES = 0.12;

  /** In standard deviations: room for numerical integration and inversion. */
  private static final double ROUNDING = 0.002;

  /** A ratio of sums is biased by a multiple of sd / ESS, and this is the multiple allowed. */
  private static final double RATIO_BIAS = 3;

  private static final double QUADRATURE_ERROR = 0.02;

  private final Session session;
  private final Testbed testbed;
  private final Probes probes;
  private long work;

  /** One run: each probe's mean with its error and degrees of freedom, and the log evidence. */
  private record Repeat(List<Deviation> means, Optional<Deviation> logEvidence) {}

  private Repeats(Session session, Testbed testbed) {
    this.session = session;
    this.testbed = testbed;
    probes = new Probes(testbed, session.random);
  }

  /** The size of one run. */
  static int draws(Subject subject) {
    return subject.has(Trait.DETERMINISTIC)
        ? 50_000
        : subject.has(Trait.SELF_TERMINATING) ? 256 : 1024;
  }

  static Verdict bias(Session session, Testbed testbed, String causes) {
    return Sequential.test(
        session.falseAlarmRate,
        new Repeats(session, testbed)::biases,
        all -> "Repeated runs agree with the known answers: " + Deviation.bound(all) + ".",
        seen -> "The estimates are biased: over repeated runs " + seen + ". " + causes);
  }

  static Verdict measure(Session session, Testbed testbed) {
    return Deviation.measured(new Repeats(session, testbed).biases(1));
  }

  static Verdict coverage(Session session, Testbed testbed) {
    return Sequential.test(
        session.falseAlarmRate,
        new Repeats(session, testbed)::coverages,
        all ->
            "The stated errors hold: "
                + Collections.max(all, Comparator.comparingInt(Coverage::misses)).describe()
                + ", and no other did worse.",
        seen ->
            "The stated errors are too small: "
                + seen
                + ". Common causes: a bias; draws that depend on each other but share no group statistic; weights with a heavy tail; an error for the evidence that leaves out one source of noise.");
  }

  /** A quadrature rule gives one answer, which must simply be close. */
  static Verdict accuracy(Session session, Testbed testbed) {
    Repeats repeats = new Repeats(session, testbed);
    Repeat only = repeats.run(false);
    Stream<Deviation> known =
        IntStream.range(0, only.means().size())
            .filter(k -> repeats.probes.list().get(k).source() != Probe.Source.EXACT_DRAWS)
            .mapToObj(only.means()::get);
    return Stream.concat(known, only.logEvidence().stream())
        .max(Comparator.comparingDouble(Deviation::size))
        .map(
            worst ->
                worst.size() <= QUADRATURE_ERROR
                    ? Verdict.passed(
                        "The largest error is "
                            + Words.number(worst.size(), 2)
                            + " standard deviations.")
                    : Verdict.failed(
                        "The rule is inaccurate: "
                            + worst.describe()
                            + ". Common causes: nodes that do not cover the target, or weights that leave out the volume of a cell."))
        .orElse(Verdict.skipped("The target has no known moments."));
  }

  private List<Repeat> repeat(int growth, boolean withErrors) {
    List<Repeat> repeats = new ArrayList<>();
    long end = work + growth * Session.WORK / (withErrors ? 2 : 1);
    while (repeats.size() < growth * FEWEST || (work < end && repeats.size() < growth * MOST)) {
      repeats.add(run(withErrors));
    }
    return repeats;
  }

  private Repeat run(boolean withErrors) {
    Trial trial = session.start(testbed.model(), draws(session.subject));
    Sample sample = new Sample(session.subject, trial, probes);
    trial.complete();
    // Populations also sort, fit and resample for each draw, which the trial cannot count.
    work +=
        trial.work()
            + (session.subject.has(Trait.SELF_TERMINATING) ? POPULATION_WORK * sample.size() : 0);
    List<Deviation> means = new ArrayList<>();
    for (int k = 0; k < probes.list().size(); k++) {
      Probe probe = probes.list().get(k);
      if (!withErrors
          || (probe.source() == Probe.Source.KNOWN_MEAN && probe.truth().standardError() == 0)) {
        Marginal marginal = sample.marginal(k);
        means.add(
            new Deviation(
                probe.name(),
                marginal.mean(),
                probe.truth().value(),
                withErrors ? marginal.mcse() : 0,
                withErrors ? marginal.degreesOfFreedom() : 1,
                ROUNDING / 10 * probe.scale(),
                probe.scale()));
      }
    }
    OptionalDouble truth = testbed.known().logEvidence();
    return new Repeat(
        means,
        trial
            .out
            .logEvidence()
            .filter(estimate -> truth.isPresent())
            .map(
                estimate ->
                    new Deviation(
                        "the log evidence",
                        estimate.value(),
                        truth.orElseThrow(),
                        estimate.standardError(),
                        1000,
                        ROUNDING / 10,
                        1)));
  }

  private List<Deviation> biases(int growth) {
    List<Repeat> repeats = repeat(growth, false);
    List<Estimate> truths = probes.truths(growth);
    List<Deviation> biases = new ArrayList<>();
    for (int k = 0; k < truths.size(); k++) {
      int quantity = k;
      Probe probe = probes.list().get(k);
      double[] means =
          repeats.stream().mapToDouble(repeat -> repeat.means().get(quantity).estimate()).toArray();
      double share =
          ROUNDING + RATIO_BIAS * Vectors.variance(means) / (probe.scale() * probe.scale());
      // Without a cap, weights so poor that each run is worth a draw or two would excuse anything.
      biases.add(
          Deviation.ofMean(
              probe.name(),
              means,
              truths.get(k),
              Math.min(0.2, share) * probe.scale(),
              probe.scale()));
    }
    double[] logEvidence =
        repeats.stream()
            .flatMap(repeat -> repeat.logEvidence().stream())
            .mapToDouble(Deviation::estimate)
            .toArray();
    if (logEvidence.length >= FEWEST) {
      // The log of an unbiased estimate lies low by half its variance.
      double allowance = ROUNDING + Math.min(0.5, Vectors.variance(logEvidence));
      biases.add(
          Deviation.ofMean(
              "the log evidence",
              logEvidence,
              new Estimate(testbed.known().logEvidence().orElseThrow(), 0),
              allowance,
              1));
    }
    return biases;
  }

  private List<Coverage> coverages(int growth) {
    Map<String, Coverage> coverages = new LinkedHashMap<>();
    for (Repeat repeat : repeat(growth, true)) {
      Stream.concat(repeat.means().stream(), repeat.logEvidence().stream())
          .filter(stated -> !Double.isNaN(stated.error()))
          .forEach(
              stated ->
                  coverages.merge(
                      stated.what(),
                      new Coverage(stated.what(), stated.pValue() < 0.05 ? 1 : 0, 1),
                      Coverage::plus));
    }
    return List.copyOf(coverages.values());
  }

  private record Coverage(String what, int misses, int runs) implements Sequential.Evidence {
    Coverage plus(Coverage other) {
      return new Coverage(what, misses + other.misses, runs + other.runs);
    }

    /** The upper tail of the binomial distribution. */
    @Override
    public double pValue() {
      return misses == 0 ? 1 : Beta.regularizedBeta(TOLERATED_MISSES, misses, runs - misses + 1);
    }

    @Override
    public String describe() {
      return "the 95% interval for "
          + what
          + " held the truth in "
          + (runs - misses)
          + " of "
          + runs
          + " runs";
    }
  }
}

package org.fermiac.engine.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fermiac.core.Names;

/**
 * Reaches the verdict. The measure is error where the answer is known, and otherwise effective
 * draws for each evaluation among samplers that agree. A winner must have finished and converged in
 * every repeat, and its interval must be clear of every rival's.
 */
final class Judge {
  /** Two errors that are both near the reference draws' own cannot be ranked by those draws. */
  private static final double FLOOR_MARGIN = 2;

  private final List<Standing> standings;
  private final List<Disagreement> disagreements;
  private final boolean known;
  private final double margin;

  private Judge(List<Standing> standings, List<Disagreement> disagreements) {
    this.standings = standings;
    this.disagreements = disagreements;
    this.known = standings.stream().anyMatch(standing -> standing.error().isDefined());
    this.margin =
        FLOOR_MARGIN
            * standings.stream()
                .flatMap(Standing::curves)
                .mapToDouble(ErrorCurve::floor)
                .max()
                .orElse(0);
  }

  static Verdict verdict(List<Standing> standings, List<Disagreement> disagreements) {
    return new Judge(standings, disagreements).decide();
  }

  private Verdict decide() {
    if (standings.size() < 2) {
      return Verdict.undecided("It takes two samplers to compare.");
    }
    if (standings.stream().anyMatch(standing -> standing.repeats() == 0)) {
      return Verdict.undecided("Some samplers have not run yet.");
    }
    List<String> stopped =
        standings.stream().filter(Standing::wasStoppedByDraws).map(Standing::label).toList();
    if (known && !stopped.isEmpty()) {
      return Verdict.undecided(
          "The limit on draws stopped "
              + Names.list(stopped)
              + " before the budget was spent, so the errors are not at equal cost. Leave the number of draws open.");
    }
    Optional<Disagreement> dispute =
        disagreements.stream().filter(Disagreement::isBetweenExactMethods).findFirst();
    if (!known && dispute.isPresent()) {
      return Verdict.undecided(
          dispute.get().sentence()
              + " One of them is wrong, and there is no known answer to say which.");
    }
    List<Standing> ranked =
        standings.stream()
            .filter(this::isContender)
            .sorted(
                Comparator.comparingDouble(
                    standing -> known ? measure(standing).value() : -measure(standing).value()))
            .toList();
    if (ranked.isEmpty()) {
      return Verdict.undecided(
          standings.stream().allMatch(Judge::mostlyFailed)
              ? "Every sampler failed in half of its repeats or more."
              : "There is no known answer, and no exact method gave effective draws to rank by.");
    }
    if (standings.stream().anyMatch(standing -> standing.repeats() < 2)) {
      return Verdict.undecided("A single run of a sampler gives no interval. Use more repeats.");
    }
    return among(ranked);
  }

  private Verdict among(List<Standing> ranked) {
    Standing leader = ranked.get(0);
    List<Standing> level =
        ranked.stream()
            .filter(rival -> rival.equals(leader) || !isClearlyBetter(leader, rival))
            .toList();
    List<String> flaws = level.stream().flatMap(standing -> flaw(standing).stream()).toList();
    String premise =
        known ? "" : " There is no known answer; no two exact methods were seen to disagree.";
    if (level.size() > 1) {
      String tie =
          "Tie between "
              + list(level)
              + ": the intervals do not separate their "
              + (known ? "errors" : "effective draws for each evaluation")
              + ".";
      return new Verdict(
          Verdict.Outcome.TIE,
          Optional.empty(),
          tie
              + (flaws.isEmpty()
                  ? ""
                  : " But "
                      + (flaws.size() == 1
                          ? flaws.get(0)
                          : list(
                                  level.stream()
                                      .filter(standing -> flaw(standing).isPresent())
                                      .toList())
                              + " failed or did not converge in some repeats")
                      + ".")
              + premise);
    }
    String claim =
        known ? " has the least error" : " gives the most effective draws for each evaluation";
    if (!flaws.isEmpty()) {
      return Verdict.undecided(
          leader.label()
              + claim
              + ", but "
              + flaws.get(0)
              + ". See the findings, or raise the budget.");
    }
    String rival =
        ranked.size() == 1
            ? ", and no rival could be ranked"
            : ", against " + show(ranked.get(1)) + " for " + ranked.get(1).label();
    return new Verdict(
        Verdict.Outcome.WINNER,
        Optional.of(leader.label()),
        leader.label() + " wins. It" + claim + ": " + show(leader) + rival + "." + premise);
  }

  /**
   * Draws from an approximation are plentiful however poor it is, so only a known answer can rank
   * it.
   */
  private boolean isContender(Standing standing) {
    return !mostlyFailed(standing)
        && measure(standing).isDefined()
        && (known || !standing.isApproximate());
  }

  private static boolean mostlyFailed(Standing standing) {
    return 2 * standing.failedRepeats() >= standing.repeats();
  }

  private Interval measure(Standing standing) {
    return known ? standing.error() : standing.essPerEvaluation();
  }

  private boolean isClearlyBetter(Standing leader, Standing rival) {
    Interval a = measure(leader);
    Interval b = measure(rival);
    return known
        ? a.high() + margin < b.low()
            || (Double.isFinite(a.high()) && b.value() == Double.POSITIVE_INFINITY)
        : a.low() > b.high();
  }

  private static Optional<String> flaw(Standing standing) {
    if (standing.failedRepeats() > 0) {
      return Optional.of(
          standing.label()
              + " failed in "
              + standing.failedRepeats()
              + " of "
              + standing.repeats()
              + " repeats");
    }
    return standing.unconvergedRepeats() > 0
        ? Optional.of(
            standing.label()
                + " did not converge in "
                + standing.unconvergedRepeats()
                + " of "
                + standing.repeats()
                + " repeats")
        : Optional.empty();
  }

  private String show(Standing standing) {
    Interval interval = measure(standing);
    return String.format(
        Locale.ROOT, "%.3g (%.3g to %.3g)", interval.value(), interval.low(), interval.high());
  }

  private static String list(List<Standing> standings) {
    List<String> labels = standings.stream().map(Standing::label).toList();
    return String.join(", ", labels.subList(0, labels.size() - 1))
        + " and "
        + labels.get(labels.size() - 1);
  }
}

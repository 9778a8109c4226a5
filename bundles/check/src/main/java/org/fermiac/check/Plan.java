package org.fermiac.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Target;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Words;

/** Chooses the tests that suit a sampler, and the targets for each. */
final class Plan {
  /** One test on one target. */
  record Item(String name, String target, Function<Session, Verdict> procedure) {}

  private static final int CONDUCT_TARGETS = 2;

  private final Subject subject;
  private final List<Item> items = new ArrayList<>();

  private Plan(Subject subject) {
    this.subject = subject;
  }

  /**
   * Throws {@link InputException} if the sampler can run on none of the targets tagged for
   * checking.
   */
  static List<Item> of(Subject subject, Collection<? extends Target> targets) {
    List<Testbed> tagged = Testbed.tagged(targets);
    List<Testbed> suited =
        tagged.stream()
            .filter(
                testbed ->
                    subject.objection(testbed.model()).isEmpty() && hasAnswers(subject, testbed))
            .toList();
    if (suited.isEmpty()) {
      String reasons =
          tagged.stream()
              .flatMap(testbed -> subject.objection(testbed.model()).stream())
              .distinct()
              .limit(2)
              .map(reason -> " " + reason)
              .collect(Collectors.joining());
      throw new InputException(
          subject.sampler().descriptor().name()
              + " cannot be checked: none of the "
              + Words.count(tagged.size(), "target")
              + " meant for checking suits it."
              + reasons
              + " Install a target that it can run on, with known answers and an example tagged \""
              + Example.CHECK
              + "\".");
    }
    Plan plan = new Plan(subject);
    List<Testbed> chosen = Testbed.varied(suited);
    plan.addConduct(chosen, suited);
    Set<Boolean> spacesSeen = new HashSet<>();
    chosen.forEach(
        testbed ->
            plan.addAccuracy(testbed, spacesSeen.add(testbed.model().space().isContinuous())));
    plan.addCalibration();
    return List.copyOf(plan.items);
  }

  private static boolean hasAnswers(Subject subject, Testbed testbed) {
    return subject.kind() == OutputKind.POINT_ESTIMATE
        ? Optimum.isKnown(testbed)
        : !new Probes(testbed, new SplitMix64(0)).list().isEmpty();
  }

  private void addConduct(List<Testbed> chosen, List<Testbed> suited) {
    for (Testbed testbed : chosen.stream().limit(CONDUCT_TARGETS).toList()) {
      add("reproducible", testbed, session -> Conduct.reproducible(session, testbed));
      add("resumable", testbed, session -> Conduct.resumable(session, testbed));
    }
    add("cancellable", chosen.get(0), session -> Conduct.cancellable(session, chosen.get(0)));
    items.add(
        Stream.concat(chosen.stream(), suited.stream())
            .filter(
                testbed -> testbed.exact().isPresent() && testbed.model().space().isContinuous())
            .map(WalledModel::around)
            .filter(walled -> subject.objection(walled.model()).isEmpty())
            .findFirst()
            .map(
                walled -> new Item("safe", walled.label(), session -> Safety.test(session, walled)))
            .orElse(
                skipped(
                    "safe", "The sampler cannot run on a target that is cut off by −∞ and NaN.")));
  }

  /** The plainest testbed is the first with its sort of space. */
  private void addAccuracy(Testbed testbed, boolean plainest) {
    BiFunction<Verdict, Session, Verdict> judged =
        (verdict, session) -> plainest ? verdict : Mismatch.excuse(verdict, session, testbed);
    if (subject.kind() == OutputKind.POINT_ESTIMATE) {
      add("optimum", testbed, session -> Optimum.test(session, testbed));
    } else if (subject.isApproximate()) {
      add(
          "bias",
          testbed,
          session ->
              subject.kind().isMarkov()
                  ? Convergence.measure(session, testbed)
                  : Repeats.measure(session, testbed));
    } else if (subject.has(Trait.DETERMINISTIC)) {
      add("accuracy", testbed, session -> Repeats.accuracy(session, testbed));
    } else if (subject.kind().isMarkov()) {
      addInvariance(testbed);
      add(
          "convergence",
          testbed,
          session -> judged.apply(Convergence.test(session, testbed), session));
    } else {
      add(
          "bias",
          testbed,
          session -> judged.apply(Repeats.bias(session, testbed, Repeats.CAUSES), session));
      add(
          "coverage",
          testbed,
          session -> judged.apply(Repeats.coverage(session, testbed), session));
    }
  }

  private void addInvariance(Testbed testbed) {
    if (testbed.exact().isEmpty()) {
      return;
    }
    boolean reversible = subject.has(Trait.REVERSIBLE);
    add("invariance", testbed, session -> Invariance.test(session, testbed, Invariance.CAUSES));
    Optional<Enumeration> small =
        Enumeration.of(testbed.model())
            .filter(
                space ->
                    space.size() <= Transitions.MOST_POINTS
                        && subject.kind() == OutputKind.MARKOV_CHAIN);
    small.ifPresent(
        space ->
            add(
                "stationarity",
                testbed,
                session -> Transitions.stationarity(session, testbed.model(), space)));
    if (reversible && small.isPresent()) {
      add(
          "detailed balance",
          testbed,
          session -> Transitions.detailedBalance(session, testbed.model(), small.orElseThrow()));
    } else if (reversible) {
      add("ranks", testbed, session -> Ranks.test(session, testbed));
    }
  }

  private void addCalibration() {
    if (!subject.isApproximate()
        && !subject.has(Trait.DETERMINISTIC)
        && subject.kind() != OutputKind.POINT_ESTIMATE) {
      OptionalInt dimension = Calibration.dimension(subject);
      items.add(
          dimension.isEmpty()
              ? skipped(
                  "calibration",
                  "The sampler cannot run on a posterior that offers only a density, its gradient and its prior.")
              : new Item(
                  "calibration",
                  "simulated logistic regressions",
                  session -> Calibration.test(session, dimension.getAsInt())));
    }
  }

  private void add(String name, Testbed testbed, Function<Session, Verdict> procedure) {
    items.add(new Item(name, testbed.label(), procedure));
  }

  private static Item skipped(String name, String reason) {
    return new Item(name, "no suitable target", session -> Verdict.skipped(reason));
  }
}

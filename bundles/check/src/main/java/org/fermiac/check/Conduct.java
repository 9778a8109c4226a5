package org.fermiac.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Words;

/**
 * Tests what the host relies on: that a seed fixes a run, and that a run can be resumed and
 * stopped.
 */
final class Conduct {
  private static final int DRAWS = 200;

  private Conduct() {}

  static Verdict reproducible(Session session, Testbed testbed) {
    long seed = session.random.nextLong();
    Supplier<Trial> fresh = () -> new Trial(session, testbed.model(), seed, DRAWS).start();
    Trial first = fresh.get();
    long randomAtStart = first.randomNumbers();
    List<Long> expected = finish(first, () -> {});
    if (!finish(fresh.get(), () -> {}).equals(expected)) {
      return Verdict.failed(
          "Two runs from one seed gave different draws. Take every random number from context.random() or context.normal(), not from Math.random(), the clock or a generator of your own, and keep nothing in the Sampler between runs.");
    }
    Trial neighbour = session.start(testbed.model(), DRAWS);
    if (!finish(fresh.get(), () -> advance(neighbour)).equals(expected)) {
      return Verdict.failed(
          "A chain's draws changed when another ran beside it. Chains must share nothing that changes: look for a static field, or a field of the Sampler.");
    }
    Trial watched = fresh.get();
    watched.out.watch();
    if (!finish(watched, watched::conclude).equals(expected)) {
      return Verdict.failed(
          "The draws changed when the chain was watched and asked to conclude along the way. Events and conclude must not draw random numbers or change the chain.");
    }
    boolean random =
        !session.subject.has(Trait.DETERMINISTIC)
            && session.subject.kind() != OutputKind.POINT_ESTIMATE;
    boolean movesUnaided =
        session.subject.kind().isMarkov()
            && first.randomNumbers() == randomAtStart
            && new HashSet<>(expected).size() > DRAWS / 10;
    if (random
        && (movesUnaided
            || finish(session.start(testbed.model(), DRAWS), () -> {}).equals(expected))) {
      return Verdict.failed(
          "The steps do not use the random numbers that the host hands in, so different seeds and chains may share a stream. Replace the private generator by context.random().");
    }
    return Verdict.passed(
        "One seed gave the same bits: alone, beside another chain, and while watched.");
  }

  static Verdict resumable(Session session, Testbed testbed) {
    long seed = session.random.nextLong();
    Supplier<Trial> fresh = () -> new Trial(session, testbed.model(), seed, DRAWS).start();
    Trial whole = fresh.get();
    List<Long> expected = finish(whole, () -> {});
    if (!finish(fresh.get(), () -> {}).equals(expected)) {
      return Verdict.skipped("Resuming cannot be tested until one seed gives one run.");
    }
    int steps = expected.size() - 1;
    int warmup = whole.warmupSteps();
    int[] stops =
        IntStream.of(
                warmup + (steps - warmup) / 2,
                warmup + 1,
                warmup,
                steps - 1,
                warmup - 1,
                7 * warmup / 9,
                warmup / 3,
                (steps - warmup) / 5,
                1)
            .filter(stop -> stop > 0 && stop < steps)
            .distinct()
            .toArray();
    for (int stop : stops) {
      Trial interrupted = fresh.get();
      IntStream.range(0, stop).forEach(step -> interrupted.step());
      Trial resumed = interrupted.resumed();
      if (!finish(resumed, () -> {}).equals(expected.subList(stop, expected.size()))) {
        return Verdict.failed(
            "Resumed from a checkpoint after step "
                + Words.count(stop)
                + (stop < warmup ? " of warm-up" : "")
                + ", the run went on differently. Something that changes is missing from persist, or its restored value is not assigned: tuning such as a step size, sums kept for adaptation, a cached density or gradient, a counter, or a private generator.");
      }
    }
    return stops.length == 0
        ? Verdict.skipped("The method finishes in one step, so it is never resumed.")
        : Verdict.passed(
            "Runs resumed from "
                + Words.count(stops.length, "checkpoint")
                + " gave the same bits as one that was never stopped.");
  }

  /**
   * The host stops a chain by throwing from its next evaluation, wherever in the run that falls.
   */
  static Verdict cancellable(Session session, Testbed testbed) {
    long seed = session.random.nextLong();
    Trial whole = new Trial(session, testbed.model(), seed, DRAWS);
    whole.complete();
    long total = whole.calls();
    int stopped = 0;
    for (long call :
        LongStream.of(1, 2, total / 100, total / 10, total / 2, 9 * total / 10)
            .filter(at -> at > 0)
            .distinct()
            .toArray()) {
      Trial trial = new Trial(session, testbed.model(), seed, DRAWS);
      trial.cancelAt(call);
      try {
        trial.complete();
      } catch (CancellationException expected) {
        session.pulse();
        stopped++;
      }
    }
    return Verdict.passed(
        stopped > 0
            ? "Cancelled at "
                + Words.count(stopped, "point")
                + " of a run, it stopped at its next evaluation each time."
            : "It makes no evaluations once started, and returns to the host between steps.");
  }

  /** Runs to the end, and returns a digest of each step and, last, one of the evidence. */
  private static List<Long> finish(Trial trial, Runnable afterEachStep) {
    List<Long> digests = new ArrayList<>();
    trial.out.takeDigest();
    while (advance(trial)) {
      digests.add(trial.out.takeDigest());
      afterEachStep.run();
    }
    trial.conclude();
    digests.add((long) trial.out.logEvidence().hashCode());
    return digests;
  }

  private static boolean advance(Trial trial) {
    if (trial.isDone()) {
      return false;
    }
    trial.step();
    return true;
  }
}

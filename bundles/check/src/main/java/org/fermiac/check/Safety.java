package org.fermiac.check;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fermiac.core.OutputKind;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.ExactDraws;

/**
 * Runs the sampler on a target with walls of −∞ and NaN. An exact one must also stay exact there.
 */
final class Safety {
  private static final int ATTEMPTS = 10_000;
  private static final String CAUSES =
      "The target had walls beyond which the log density is −∞ or NaN. If the other targets pass, the fault is at the walls: "
          + "redrawing a proposal until it lands inside, instead of rejecting it or giving it weight zero, pushes the draws away from them.";

  private Safety() {}

  static Verdict test(Session session, Testbed walled) {
    Subject subject = session.subject;
    try {
      survive(session, walled);
      if (subject.isApproximate()
          || subject.has(Trait.DETERMINISTIC)
          || subject.kind() == OutputKind.POINT_ESTIMATE) {
        return Verdict.passed(
            "It met log densities of −∞ and NaN, came to an end, and gave only finite draws.");
      }
      Verdict verdict =
          subject.kind().isMarkov()
              ? Invariance.test(session, walled, CAUSES)
              : Repeats.bias(session, walled, CAUSES);
      return verdict.outcome() == CheckResult.Outcome.PASSED
          ? Verdict.passed("No draw lay where the log density is −∞ or NaN. " + verdict.message())
          : verdict;
    } catch (SamplingException refusal) {
      return Verdict.passed("It stopped with an explanation: " + refusal.getMessage());
    }
  }

  private static void survive(Session session, Testbed walled) {
    Trial trial = session.start(walled.model(), Repeats.draws(session.subject)).warmUp();
    Sample sample =
        new Sample(
            session.subject,
            trial,
            new Observer(walled.model(), session.random),
            1,
            (observed, row) -> row[0] = observed[0]);
    trial.complete();
    if (sample.marginal(0).frozenChains() > 0 && !movesFromAnywhere(session, trial, walled)) {
      throw new Fault(
          "The chain never moves on this target. If it moves on others, a log density of −∞ has probably turned its tuning into NaN or zero.");
    }
  }

  /** A long trajectory may hit a wall every time from one start, which is bad luck and no fault. */
  private static boolean movesFromAnywhere(Session session, Trial trial, Testbed walled) {
    ExactDraws exact = walled.newExactDraws();
    double[][] starts = new double[trial.walkers()][trial.dimension()];
    AtomicBoolean moved = new AtomicBoolean();
    trial.out.listen(
        draw ->
            moved.compareAndSet(
                false, Arrays.stream(starts).noneMatch(start -> Arrays.equals(start, draw))));
    for (int attempt = 0; attempt < ATTEMPTS && !moved.get(); attempt++) {
      for (int walker = 0; walker < starts.length; walker++) {
        exact.draw(session.random, starts[walker]);
        trial.place(walker, starts[walker]);
      }
      trial.step();
    }
    return moved.get();
  }
}

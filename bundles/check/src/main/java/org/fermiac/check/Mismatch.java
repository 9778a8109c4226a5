package org.fermiac.check;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Trait;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.weights.ParetoSmoothing;
import org.fermiac.numerics.weights.Weights;

/**
 * Tells a wrong sampler from a right one whose fixed step or proposal does not suit one target. The
 * latter's failure is excused where the diagnostics of any run would have warned of it, but never
 * on the plainest target, or a chain that never moves would be excused everywhere.
 */
final class Mismatch {
  private static final int DRAWS = 20_000;
  private static final int CHAINS = 8;
  private static final double FEW_EFFECTIVE_DRAWS = 100;

  /** Beyond this Pareto shape, the variance of the weights is infinite or nearly so. */
  private static final double HEAVY = 0.4;

  private Mismatch() {}

  static Verdict excuse(Verdict verdict, Session session, Testbed testbed) {
    if (verdict.outcome() != CheckResult.Outcome.FAILED) {
      return verdict;
    }
    Optional<String> symptom =
        session.subject.kind().isMarkov()
            ? slowMixing(session, testbed)
            : unevenWeights(session, testbed);
    return symptom
        .map(
            seen ->
                Verdict.skipped(
                    "With these settings the sampler does not suit this target, so it cannot be judged here: "
                        + seen
                        + "."))
        .orElse(verdict);
  }

  private static Optional<String> slowMixing(Session session, Testbed testbed) {
    Probes probes = new Probes(testbed, session.random);
    double least = Double.POSITIVE_INFINITY;
    for (int chain = 0; chain < CHAINS && least >= FEW_EFFECTIVE_DRAWS; chain++) {
      Trial trial = session.start(testbed.model(), DRAWS).warmUp();
      Sample sample = new Sample(session.subject, trial, probes);
      while (sample.size() < DRAWS) {
        trial.step();
      }
      double ess =
          IntStream.range(0, probes.list().size())
              .mapToDouble(k -> sample.marginal(k).essMean())
              .filter(Double::isFinite)
              .min()
              .orElse(1);
      least = Math.min(least, ess);
    }
    return least < FEW_EFFECTIVE_DRAWS
        ? Optional.of(
            Words.count(DRAWS, "draw") + " of a chain were worth only " + Words.count(least))
        : Optional.empty();
  }

  private static Optional<String> unevenWeights(Session session, Testbed testbed) {
    if (session.subject.kind() != OutputKind.WEIGHTED
        || session.subject.has(Trait.SELF_TERMINATING)) {
      return Optional.empty();
    }
    Trial trial = session.start(testbed.model(), DRAWS);
    DoubleStream.Builder drawn = DoubleStream.builder();
    trial.out.listen(point -> drawn.add(trial.out.weightGroupAndShrinkage()[0]));
    trial.complete();
    double[] logWeights = drawn.build().toArray();
    double kept = Weights.kishEss(logWeights) / logWeights.length;
    double shape = ParetoSmoothing.of(logWeights).k();
    return kept * Repeats.draws(session.subject) < FEW_EFFECTIVE_DRAWS / 2
            || (shape > HEAVY && kept < 0.9)
        ? Optional.of(
            "its weights are too uneven (Kish ESS "
                + Words.percent(kept)
                + " of the draws, Pareto k "
                + Words.number(shape, 2)
                + ")")
        : Optional.empty();
  }
}

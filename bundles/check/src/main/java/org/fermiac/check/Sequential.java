package org.fermiac.check;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The sequential test of Gandy and Scott (2020, algorithm 3). A stage that is clearly fine or
 * clearly wrong ends it, and a doubtful one is repeated with fresh and larger samples. A correct
 * sampler then costs little more than one stage, and fails with at most the given probability.
 */
final class Sequential {
  static final int STAGES = 7;

  /** How much larger each stage after the first is. */
  private static final int GROWTH = 4;

  /** One comparison within a stage. */
  interface Evidence {
    double pValue();

    /** What was seen, as a clause. */
    String describe();
  }

  private Sequential() {}

  /**
   * Runs the stages.
   *
   * @param stage draws afresh, with its sample size multiplied by the argument
   * @param passed words a pass, given the last stage
   * @param failed words a failure, given what was seen in the worst comparison
   */
  static <E extends Evidence> Verdict test(
      double falseAlarmRate,
      IntFunction<List<E>> stage,
      Function<List<E>, String> passed,
      UnaryOperator<String> failed) {
    double failAt = falseAlarmRate / STAGES;
    double doubtful = Math.pow(failAt, 1.0 / STAGES);
    for (int round = 1; ; round++) {
      List<E> comparisons = stage.apply(round == 1 ? 1 : GROWTH);
      if (comparisons.isEmpty()) {
        return Verdict.skipped("There was nothing to compare with a known answer.");
      }
      E worst = Collections.min(comparisons, Comparator.comparingDouble(Evidence::pValue));
      double p = worst.pValue() * comparisons.size();
      if (p <= failAt) {
        return Verdict.failed(failed.apply(worst.describe()));
      }
      if (p > doubtful + failAt || round == STAGES) {
        return Verdict.passed(passed.apply(comparisons));
      }
      failAt /= doubtful;
    }
  }
}

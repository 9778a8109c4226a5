package org.fermiac.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.numerics.Ordering;

/**
 * The variables that share one problem, worst first, so that any number of them make one finding.
 */
public final class Flagged {
  private static final int MOST_NAMED = 3;

  private final Run run;
  private final int[] indices;

  private Flagged(Run run, int[] indices) {
    this.run = run;
    this.indices = indices;
  }

  /** Flags each variable whose badness exceeds a limit. A badness of NaN never does. */
  public static Flagged above(Run run, IntToDoubleFunction badness, double limit) {
    double[] negated =
        IntStream.range(0, run.variables().size())
            .mapToDouble(v -> -badness.applyAsDouble(v))
            .toArray();
    return new Flagged(
        run, Arrays.stream(Ordering.of(negated)).filter(v -> -negated[v] > limit).toArray());
  }

  /** Flags each variable that meets a condition, in the run's order. */
  public static Flagged where(Run run, IntPredicate condition) {
    return new Flagged(run, IntStream.range(0, run.variables().size()).filter(condition).toArray());
  }

  /** Returns how many are flagged. */
  public int count() {
    return indices.length;
  }

  /**
   * Returns one finding that begins with the names of the worst variables, or none if none is
   * flagged.
   *
   * @param aboutWorst words the finding, given the index of the worst variable
   */
  public List<Finding> finding(IntFunction<Finding> aboutWorst) {
    if (indices.length == 0) {
      return List.of();
    }
    List<String> names =
        Arrays.stream(indices).mapToObj(v -> run.variables().get(v).name()).toList();
    Finding worded = aboutWorst.apply(indices[0]);
    return List.of(
        new Finding(
            worded.severity(),
            worded.source(),
            names,
            subject(names) + ": " + worded.message(),
            worded.plot(),
            worded.unconverged()));
  }

  /** Returns " for tau", naming the worst variable, if a figure in the message needs an owner. */
  public String forWorst() {
    return indices.length > 1 ? " for " + run.variables().get(indices[0]).name() : "";
  }

  private static String subject(List<String> names) {
    int last = names.size() - 1;
    if (last == 0) {
      return names.get(0);
    }
    return names.size() <= MOST_NAMED + 1
        ? String.join(", ", names.subList(0, last)) + " and " + names.get(last)
        : String.join(", ", names.subList(0, MOST_NAMED))
            + " and "
            + Words.count(names.size() - MOST_NAMED)
            + " more";
  }
}

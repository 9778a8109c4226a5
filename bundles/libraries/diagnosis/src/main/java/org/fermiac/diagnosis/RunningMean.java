package org.fermiac.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;

/**
 * The estimate of a mean, and its standard error, when part of the draws had been made.
 *
 * @param fraction the share of each chain that is used
 * @param draws the draws used, over all chains
 */
public record RunningMean(double fraction, int draws, double mean, double mcse) {
  private static final int FEWEST_STEPS = 12;

  /** Whether the first part of a run is itself a run, which is not so for a population's draws. */
  public static boolean suits(Run run) {
    return run.kind() != OutputKind.POINT_ESTIMATE
        && !run.traits().contains(Trait.SELF_TERMINATING)
        && !run.traits().contains(Trait.DETERMINISTIC);
  }

  /** Returns the estimate from the first part of each chain. */
  public static RunningMean at(Marginal marginal, double fraction) {
    Marginal part = marginal.first(fraction);
    return new RunningMean(fraction, part.values().length, part.mean(), part.mcse());
  }

  /** Returns up to {@code points} estimates, evenly spaced in the log of the number of draws. */
  public static List<RunningMean> curve(Marginal marginal, int points) {
    int steps =
        Arrays.stream(marginal.layout.lengths()).max().orElse(0) / marginal.layout.walkers();
    double start = Math.min(1, (double) FEWEST_STEPS / Math.max(1, steps));
    return IntStream.range(0, points)
        .mapToLong(
            i -> Math.round(steps * Math.pow(start, (points - 1.0 - i) / Math.max(1, points - 1))))
        .distinct()
        .mapToObj(kept -> at(marginal, (kept + 0.5) / steps >= 1 ? 1 : (kept + 0.5) / steps))
        .toList();
  }
}

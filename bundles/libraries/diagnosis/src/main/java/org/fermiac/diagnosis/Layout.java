package org.fermiac.diagnosis;

import java.util.Arrays;
import java.util.Set;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.numerics.LogSpace;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a run relate to each other.
 *
 * @param weights scaled to sum to one, or null where rows count equally; all zero if none is usable
 * @param logMeanWeight the log of the mean weight before that scaling
 * @param groups a label for each row, or null where rows are independent; NaN stands alone
 * @param shrinkage see {@link Statistics#SHRINKAGE}; null where the run has none
 */
// Arrays are shared, not compared.
@SuppressWarnings("ArrayRecordComponent")
record Layout(
    OutputKind kind,
    Set<Trait> traits,
    int[] lengths,
    int walkers,
    double @Nullable [] weights,
    double logMeanWeight,
    double @Nullable [] groups,
    double @Nullable [] shrinkage) {
  static Layout of(Run run) {
    boolean independent = !run.kind().isMarkov() && run.kind() != OutputKind.POINT_ESTIMATE;
    double[] weights = null;
    double logMeanWeight = 0;
    if (run.kind() == OutputKind.WEIGHTED && run.statistics().contains(Statistics.LOG_WEIGHT)) {
      weights = Rows.statistic(run, Statistics.LOG_WEIGHT);
      logMeanWeight = LogSpace.normalise(weights, weights) - Math.log(weights.length);
      if (!Double.isFinite(logMeanWeight)) {
        Arrays.fill(weights, 0);
      }
    }
    double[] groups =
        independent && run.statistics().contains(Statistics.GROUP)
            ? Rows.statistic(run, Statistics.GROUP)
            : null;
    double[] shrinkage =
        weights != null && run.statistics().contains(Statistics.SHRINKAGE)
            ? Rows.statistic(run, Statistics.SHRINKAGE)
            : null;
    return new Layout(
        run.kind(),
        run.traits(),
        Rows.lengths(run),
        run.walkers(),
        weights,
        logMeanWeight,
        groups,
        shrinkage);
  }

  Layout selfNormalised() {
    return new Layout(kind, Set.of(), lengths, walkers, weights, logMeanWeight, groups, shrinkage);
  }

  /** The rows of each chain in its first whole steps. */
  int[] lengthsAt(double fraction) {
    return Arrays.stream(lengths)
        .map(rows -> walkers * (int) (fraction * rows / walkers))
        .toArray();
  }

  double[] cut(double[] rows, int[] kept) {
    double[] result = new double[Arrays.stream(kept).sum()];
    int from = 0;
    int to = 0;
    for (int chain = 0; chain < kept.length; chain++) {
      System.arraycopy(rows, from, result, to, kept[chain]);
      from += lengths[chain];
      to += kept[chain];
    }
    return result;
  }

  Layout cut(int[] kept) {
    double[] keptGroups = groups == null ? null : cut(groups, kept);
    if (weights == null) {
      return new Layout(kind, traits, kept, walkers, null, 0, keptGroups, null);
    }
    double[] keptWeights = cut(weights, kept);
    double share = Arrays.stream(keptWeights).sum();
    Arrays.setAll(keptWeights, i -> share > 0 ? keptWeights[i] / share : 0);
    double logMean = logMeanWeight + Math.log(share * weights.length / keptWeights.length);
    return new Layout(
        kind,
        traits,
        kept,
        walkers,
        keptWeights,
        logMean,
        keptGroups,
        shrinkage == null ? null : cut(shrinkage, kept));
  }
}

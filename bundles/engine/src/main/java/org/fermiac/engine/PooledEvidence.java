package org.fermiac.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;

/** The chains' estimates of the evidence as one, with a warning if they disagree. */
record PooledEvidence(Estimate logEvidence, Optional<Finding> disagreement) {
  /** How often honest chains are called discordant. */
  private static final double FALSE_ALARM = 1e-3;

  /**
   * Averages the evidence itself, not its logarithm, since that is what the methods estimate
   * without bias. The error follows from each chain's own by the delta method. Only where a chain
   * gives none, or the chains lie further apart than their errors allow, does their spread take
   * over.
   */
  static PooledEvidence of(List<Estimate> chains) {
    int n = chains.size();
    double pooled = LogSpace.logMeanExp(chains.stream().mapToDouble(Estimate::value).toArray());
    if (n == 1 || !Double.isFinite(pooled)) {
      return new PooledEvidence(
          new Estimate(pooled, n == 1 ? chains.get(0).standardError() : Double.NaN),
          Optional.empty());
    }
    double within = 0;
    double between = 0;
    for (Estimate chain : chains) {
      double ratio = Math.exp(chain.value() - pooled);
      within += ratio == 0 ? 0 : Math.pow(ratio * chain.standardError() / n, 2);
      between += (ratio - 1) * (ratio - 1) / (n * (n - 1.0));
    }
    if (Double.isNaN(within)) {
      // Chains that agree to the bit are one computation repeated, and say nothing of its error.
      boolean repeated = chains.stream().allMatch(chain -> chain.value() == chains.get(0).value());
      return new PooledEvidence(
          new Estimate(pooled, repeated ? Double.NaN : Math.sqrt(between)), Optional.empty());
    }
    List<Estimate> positive =
        chains.stream().filter(chain -> Double.isFinite(chain.value())).toList();
    double[] logs = positive.stream().mapToDouble(Estimate::value).toArray();
    double stated =
        positive.stream()
            .mapToDouble(chain -> chain.standardError() * chain.standardError())
            .average()
            .orElseThrow();
    double spread = logs.length < 2 ? 0 : Vectors.variance(logs);
    double rounding = Math.pow(1e-9 * Math.max(1, Math.abs(pooled)), 2);
    if (spread <= rounding
        || (logs.length - 1) * spread
            <= stated
                * new ChiSquaredDistribution(null, logs.length - 1)
                    .inverseCumulativeProbability(1 - FALSE_ALARM)) {
      return new PooledEvidence(new Estimate(pooled, Math.sqrt(within)), Optional.empty());
    }
    String message =
        String.format(
            Locale.ROOT,
            "The chains' log evidences differ by more than their own errors allow (standard deviation %.3g against %.3g), so the error shown comes from their spread and may still be too small. Use more draws.",
            Math.sqrt(spread),
            Math.sqrt(stated));
    return new PooledEvidence(
        new Estimate(pooled, Math.sqrt(Math.max(within, spread / logs.length))),
        Optional.of(Finding.warning(message).from(RunRecord.HOST)));
  }
}

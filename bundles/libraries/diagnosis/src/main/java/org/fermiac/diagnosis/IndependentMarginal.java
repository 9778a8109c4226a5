package org.fermiac.diagnosis;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;
import org.fermiac.core.Trait;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.chains.ChainStatistics;
import org.fermiac.numerics.weights.WeightedSample;
import org.jspecify.annotations.Nullable;

/** A variable whose draws, or groups of draws, are independent. They may be weighted. */
final class IndependentMarginal extends Marginal {
  /** Chains are taken to disagree when so wide a spread of their estimates has less probability. */
  private static final double DISAGREEMENT = 1e-3;

  private final @Nullable ChainStatistics equal;
  private final @Nullable WeightedSample weighted;
  private final boolean plain;
  private final boolean deterministic;
  private @Nullable Spread error;

  IndependentMarginal(double[] values, Layout layout) {
    super(values, layout);
    double[] weights = layout.weights();
    equal = weights == null ? ChainStatistics.of(values, layout.lengths()) : null;
    weighted =
        weights != null && Double.isFinite(layout.logMeanWeight())
            ? new WeightedSample(values, weights)
            : null;
    plain = weights != null && layout.traits().contains(Trait.PLAIN_WEIGHTS);
    deterministic = layout.traits().contains(Trait.DETERMINISTIC);
  }

  @Override
  public double mean() {
    double mean = plain ? normalisedMean() * Math.exp(layout.logMeanWeight()) : normalisedMean();
    return Double.isFinite(mean) ? mean : Double.NaN;
  }

  private double normalisedMean() {
    return equal != null ? equal.mean() : weighted != null ? weighted.mean() : Double.NaN;
  }

  @Override
  public double sd() {
    if (deterministic) {
      double mean = normalisedMean();
      return Math.sqrt(map(x -> (x - mean) * (x - mean)).mean());
    }
    return equal != null
        ? equal.sd()
        : weighted != null ? Math.sqrt(weighted.variance()) : Double.NaN;
  }

  @Override
  public double quantile(double p) {
    if (weighted != null) {
      return Double.isNaN(weighted.mean()) ? Double.NaN : weighted.quantile(p);
    }
    return equal != null ? equal.quantile(p) : Double.NaN;
  }

  @Override
  public double mcse() {
    return deterministic || Double.isNaN(mean()) || !(plain || sd() > 0)
        ? Double.NaN
        : Math.sqrt(error().variance());
  }

  @Override
  public double degreesOfFreedom() {
    return error().units() - 1;
  }

  @Override
  public double essMean() {
    double ratio = sd() / mcse();
    if (!(ratio > 0 && Double.isFinite(ratio))) {
      return Double.NaN;
    }
    if (layout.groups() != null && error().units() >= 2) {
      return ratio * ratio;
    }
    // Without groups nothing is gained from stratification, and where a few weights dominate the
    // error is itself underestimated. Kish's figure is then the more honest.
    double kish =
        layout.weights() == null
            ? values.length
            : 1 / Vectors.dot(layout.weights(), layout.weights());
    return ratio * ratio > kish * (1 - 1e-9) ? kish : ratio * ratio;
  }

  @Override
  public double essBulk() {
    return essMean();
  }

  @Override
  public double essTail() {
    if (Double.isNaN(essMean())) {
      return Double.NaN;
    }
    return Math.min(essQuantile(0.05), essQuantile(0.95));
  }

  private double essQuantile(double p) {
    double quantile = quantile(p);
    // Plain weights would make the figure depend on which side of the quantile is counted.
    return of(values, layout.selfNormalised()).map(x -> x <= quantile ? 1 : 0).essMean();
  }

  /**
   * The error from the spread between groups, or between chains where they differ by more than that
   * allows, as they do when each has fitted its own approximation or found its own mode.
   */
  private Spread error() {
    if (error == null) {
      Spread byGroup = new Spread();
      Spread byChain = new Spread();
      int start = 0;
      for (int rows : layout.lengths()) {
        addChain(start, start + rows, byGroup, byChain);
        start += rows;
      }
      double freedom = byChain.units() - 1;
      double chiSquared = freedom * byChain.variance() / byGroup.variance();
      boolean disagree =
          freedom > 0
              && chiSquared > 0
              && Double.isFinite(chiSquared)
              && Gamma.regularizedGammaQ(freedom / 2, chiSquared / 2) < DISAGREEMENT;
      error = disagree ? byChain : byGroup;
    }
    return error;
  }

  /**
   * Splits the estimate's deviation into one term for each row (the delta method), and sums them.
   */
  private void addChain(int from, int to, Spread byGroup, Spread byChain) {
    double[] weights = layout.weights();
    double[] groups = layout.groups();
    double[] shrinkage = layout.shrinkage();
    double mean = mean();
    double equalShare = 1.0 / values.length;
    double scale = Math.exp(layout.logMeanWeight());
    Map<Double, double[]> sums = new LinkedHashMap<>();
    double[] current = new double[2];
    double chainTerm = 0;
    double chainShare = 0;
    for (int i = to - 1; i >= from; i--) {
      double weight = weights == null ? equalShare : weights[i];
      double value = weight > 0 ? values[i] : 0;
      double term = plain ? scale * weight * value - equalShare * mean : weight * (value - mean);
      double share = plain ? equalShare : weight;
      double effectOnLater = shrinkage != null && shrinkage[i] > 0 ? shrinkage[i] * chainTerm : 0;
      chainTerm += term;
      chainShare += share;
      term -= effectOnLater;
      if (groups == null || Double.isNaN(groups[i])) {
        byGroup.add(term, share);
      } else {
        if (i == to - 1 || groups[i] != groups[i + 1]) {
          current = sums.computeIfAbsent(groups[i], group -> new double[2]);
        }
        current[0] += term;
        current[1] += share;
      }
    }
    sums.values().forEach(sum -> byGroup.add(sum[0], sum[1]));
    byChain.add(chainTerm, chainShare);
  }

  /** The variance of a sum of independent terms, each measured from the common estimate. */
  private static final class Spread {
    private double squares;
    private double concentration;

    void add(double term, double share) {
      squares += term * term;
      concentration += share * share;
    }

    /** The effective number of terms. */
    double units() {
      return 1 / concentration;
    }

    /** For G equal shares the divisor is Bessel's (G − 1)/G. */
    double variance() {
      return concentration < 1 - 1e-9 ? squares / (1 - concentration) : Double.NaN;
    }
  }
}

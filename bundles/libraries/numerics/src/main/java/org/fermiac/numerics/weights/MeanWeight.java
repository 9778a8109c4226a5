package org.fermiac.numerics.weights;

import org.fermiac.core.Estimate;
import org.fermiac.core.State;

/** The running mean of independent weights, which for importance weights estimates the evidence. */
public final class MeanWeight {
  private double logScale = Double.NEGATIVE_INFINITY;
  private double mean;
  private double squares;
  private long count;

  /** Starts with no weights. */
  public MeanWeight() {}

  /** Adds the log of a weight, which may be −∞. */
  public void add(double logWeight) {
    if (logWeight > logScale) {
      double shrink = Math.exp(logScale - logWeight);
      mean *= shrink;
      squares *= shrink * shrink;
      logScale = logWeight;
    }
    double weight = logWeight == Double.NEGATIVE_INFINITY ? 0 : Math.exp(logWeight - logScale);
    double offset = weight - mean;
    mean += offset / (double) ++count;
    squares += offset * (weight - mean);
  }

  public long count() {
    return count;
  }

  /** Whether any weight is positive. */
  public boolean isPositive() {
    return mean > 0;
  }

  /** The log of the mean, with its standard error by the delta method. */
  public Estimate logMean() {
    return new Estimate(
        logScale + Math.log(mean), Math.sqrt(squares / (count - 1.0) / (double) count) / mean);
  }

  /** Saves or restores the sums. */
  public void persist(State state) {
    logScale = state.real("logScale", logScale);
    mean = state.real("mean", mean);
    squares = state.real("squares", squares);
    count = state.count("count", count);
  }
}

package org.fermiac.numerics.weights;

import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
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

  /** Extends the curve of the log evidence, each time the count has grown by a few per cent. */
  public void trace(Output out) {
    if (isPositive() && count % Math.max(1, Long.highestOneBit(count) / 16) == 0) {
      out.progress("logEvidence", logMean().value());
    }
  }

  /** Reports the mean as the evidence, with a warning if every weight was zero. */
  public void conclude(Output out) {
    if (count == 0) {
      return;
    }
    out.evidence(logMean());
    if (!isPositive()) {
      out.finding(
          Finding.warning(
                  "No draw of a chain fell where the target has any density. Take more draws, or propose them nearer to the target.")
              .asUnconverged());
    }
  }

  /** Saves or restores the sums. */
  public void persist(State state) {
    logScale = state.real("logScale", logScale);
    mean = state.real("mean", mean);
    squares = state.real("squares", squares);
    count = state.count("count", count);
  }
}

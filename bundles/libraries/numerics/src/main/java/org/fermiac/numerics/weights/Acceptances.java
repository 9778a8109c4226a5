package org.fermiac.numerics.weights;

import org.fermiac.core.Context;
import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;

/** A rejection sampler's count of proposals, from which its evidence follows. */
public final class Acceptances {
  private final double logBound;
  private final long patience;
  private final String advice;
  private final boolean stopsAtADraw;
  private long proposed;
  private long accepted;
  private long sinceAccepted;

  /**
   * Starts counting.
   *
   * @param logBound the log of the envelope's integral
   * @param patience the rejections in a row at which to give up
   * @param advice sentences on why nothing may be accepted, and what to try
   */
  public Acceptances(Context context, double logBound, long patience, String advice) {
    this.stopsAtADraw = context.draws().isPresent();
    this.logBound = logBound;
    this.patience = patience;
    this.advice = advice;
  }

  /**
   * Counts one proposal.
   *
   * @throws SamplingException once patience has run out
   */
  public void add(boolean isAccepted) {
    proposed++;
    accepted += isAccepted ? 1 : 0;
    sinceAccepted = isAccepted ? 0 : sinceAccepted + 1;
    if (sinceAccepted >= patience) {
      throw new SamplingException(
          "Nothing was accepted in "
              + patience
              + " proposals in a row, the limit set by patience. "
              + advice);
    }
  }

  public long proposed() {
    return proposed;
  }

  /** Gives the acceptance rate, and the log evidence, whose error is the rate's relative error. */
  public void report(Output out) {
    if (accepted > 0) {
      // Stopping at an acceptance favours acceptances, so the last is left out (Haldane 1945).
      int last = stopsAtADraw && sinceAccepted == 0 && accepted > 1 ? 1 : 0;
      double rate = (double) (accepted - last) / (double) (proposed - last);
      // Seeing no rejection does not show that there are none, so the error allows for one.
      double relativeError =
          Math.sqrt(Math.max(1 - rate, 1.0 / (double) proposed) / (double) accepted);
      out.figure("proposalsInAChain", (double) proposed);
      out.figure("acceptanceRate", rate);

      out.evidence(new Estimate(logBound + Math.log(rate), relativeError));
    } else if (proposed > 0) {
      // This is an estimate too, and the mean of the other chains alone would be too high.
      out.evidence(new Estimate(Double.NEGATIVE_INFINITY, Double.NaN));
      out.finding(Finding.error("A chain accepted nothing before it was stopped. " + advice));
    }
  }

  /** Saves or restores the counts. */
  public void persist(State state) {
    proposed = state.count("proposed", proposed);
    accepted = state.count("accepted", accepted);
    sinceAccepted = state.count("sinceAccepted", sinceAccepted);
  }
}

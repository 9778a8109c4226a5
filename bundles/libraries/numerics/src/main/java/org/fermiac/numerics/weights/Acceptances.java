package org.fermiac.numerics.weights;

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
  public Acceptances(double logBound, long patience, String advice) {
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
      double rate = (double) accepted / (double) proposed;
      double relativeError = Math.sqrt((1 - rate) / (double) accepted);
      out.figure("proposalsInAChain", (double) proposed);
      out.figure("acceptanceRate", rate);

      out.evidence(new Estimate(logBound + Math.log(rate), relativeError));
    } else if (proposed > 0) {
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

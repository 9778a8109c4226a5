package org.fermiac.markov;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;

/** Where a chain is, and the log density there. Moves change it in place. */
public final class Site {
  private final double[] position;
  private double logDensity;

  /** Evaluates the density at a copy of the point. */
  public Site(double[] point, Density density) {
    position = point.clone();
    logDensity = density.logDensity(position);
  }

  /** The live array, not a copy. */
  public double[] position() {
    return position;
  }

  public double logDensity() {
    return logDensity;
  }

  public void moveTo(double[] point, double newLogDensity) {
    System.arraycopy(point, 0, position, 0, position.length);
    logDensity = newLogDensity;
  }

  /**
   * Moves to the candidate, or stays, by the Metropolis–Hastings rule.
   *
   * @param logCorrection the log of the proposal's density back to here over its density from here
   * @return the probability with which it moved
   */
  public double propose(
      double[] candidate,
      double candidateLogDensity,
      double logCorrection,
      UniformRandomProvider random,
      Output out) {
    double probability = acceptance(candidateLogDensity - logDensity + logCorrection);
    boolean accepted = random.nextDouble() < probability;
    if (out.isWatched()) {
      out.event(Event.proposal(position, candidate, accepted));
    }
    if (accepted) {
      moveTo(candidate, candidateLogDensity);
    }
    return probability;
  }

  /** Returns min(1, exp(logRatio)), and 0 if the ratio is undefined. */
  public static double acceptance(double logRatio) {
    return logRatio >= 0 ? 1 : logRatio < 0 ? Math.exp(logRatio) : 0;
  }

  /** Gives this point as a draw, with its log density. */
  public void report(Output out) {
    out.statistic(Statistics.LOG_DENSITY, logDensity);
    out.draw(position);
  }

  public void persist(State state) {
    state.reals("position", position);
    logDensity = state.real("logDensity", logDensity);
  }
}

package org.fermiac.markov;

import org.fermiac.core.State;

/**
 * Tunes a step size until a statistic that falls as steps grow, such as the acceptance probability,
 * has a given mean (Hoffman and Gelman 2014, section 3.2.1).
 */
public final class DualAveraging {
  /** Suits a statistic that is already a mean over many points. */
  public static final double BRISK = 0.05;

  /** Suits the acceptance probability of a single proposal, which is far noisier. */
  public static final double GENTLE = 0.3;

  private static final double DELAY = 10;
  private static final double FORGETTING = 0.75;
  private static final double LOG_LIMIT = 300;

  private final double target;
  private final double damping;
  private double logCentre;
  private double logStep;
  private double logAverage;
  private double meanShortfall;
  private long count;

  /**
   * Starts from a step size of 1.
   *
   * @param damping the paper's γ, such as {@link #BRISK} or {@link #GENTLE}
   */
  public DualAveraging(double target, double damping) {
    this.target = target;
    this.damping = damping;
  }

  /** Forgets the past. The search starts at {@code stepSize}, and is drawn to {@code centre}. */
  public void restart(double stepSize, double centre) {
    logCentre = Math.log(centre);
    logStep = Math.log(stepSize);
    logAverage = logStep;
    meanShortfall = 0;
    count = 0;
  }

  /** Takes the statistic that the last {@link #stepSize()} gave. */
  public void update(double statistic) {
    count++;
    meanShortfall += (target - statistic - meanShortfall) / (count + DELAY);
    logStep = logCentre - Math.sqrt((double) count) / damping * meanShortfall;
    logStep = Math.max(-LOG_LIMIT, Math.min(LOG_LIMIT, logStep));
    logAverage += Math.pow((double) count, -FORGETTING) * (logStep - logAverage);
  }

  /** The step size to try next. */
  public double stepSize() {
    return Math.exp(logStep);
  }

  /** The step size to keep. */
  public double average() {
    return Math.exp(logAverage);
  }

  public void persist(State state) {
    logCentre = state.real("logCentre", logCentre);
    logStep = state.real("logStep", logStep);
    logAverage = state.real("logAverage", logAverage);
    meanShortfall = state.real("meanShortfall", meanShortfall);
    count = state.count("count", count);
  }
}

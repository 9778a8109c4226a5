package org.fermiac.markov;

import org.fermiac.core.State;

/**
 * Tunes a step size until a statistic that falls as steps grow, such as the acceptance probability,
 * has a given mean (Hoffman and Gelman 2014, section 3.2.1).
 */
public final class DualAveraging {
  private static final double DELAY = 10;
  private static final double FORGETTING = 0.75;
  private static final double LOG_LIMIT = 300;

  private final double target;
  private final double damping;
  private final double boldness;
  private double logCentre;
  private double logStep;
  private double logAverage;
  private double meanShortfall;
  private long count;

  private DualAveraging(double target, double damping, double boldness) {
    this.target = target;
    this.damping = damping;
    this.boldness = boldness;
  }

  /** With the paper's constants, which suit a statistic that is a mean over many points. */
  public static DualAveraging brisk(double target) {
    return new DualAveraging(target, 0.05, 10);
  }

  /** With more damping, for the far noisier acceptance probability of a single proposal. */
  public static DualAveraging gentle(double target) {
    return new DualAveraging(target, 0.25, 1);
  }

  /** Forgets the past, and starts from this step size. Until this is called, it starts from 1. */
  public void restart(double stepSize) {
    logCentre = Math.log(boldness * stepSize);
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

  /** Whether enough has been seen since the last restart for the average to mean something. */
  public boolean hasSettled() {
    return count > 3 * DELAY;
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

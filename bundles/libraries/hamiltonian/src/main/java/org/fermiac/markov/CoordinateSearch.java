package org.fermiac.markov;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.numerics.Variates;

/**
 * Opens a random walk's warm-up with Metropolis updates of one coordinate at a time, each with its
 * own step (Roberts and Rosenthal 2009, section 3). A joint proposal is held to the narrowest
 * coordinate's pace, and could not climb to the bulk of a badly scaled target.
 */
final class CoordinateSearch {
  private static final double BEST_ACCEPTANCE = 0.44;
  private static final double BEST_STEP = 2.38;
  private static final int PATIENCE = 80;
  private static final int MEMORY = 20;

  private final double[] logSteps;
  private final double[] logAverages;
  private final int[] streaks;
  private final double[] candidate;
  private double highest = Double.NEGATIVE_INFINITY;
  private int sweeps;
  private int sweepOfHighest;

  CoordinateSearch(int dimension) {
    logSteps = new double[dimension];
    logAverages = new double[dimension];
    streaks = new int[dimension];
    candidate = new double[dimension];
  }

  /** Updates each coordinate once, and returns the mean acceptance probability. */
  double sweep(Site site, Density density, UniformRandomProvider random, Output out) {
    sweeps++;
    double total = 0;
    System.arraycopy(site.position(), 0, candidate, 0, candidate.length);
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] += Math.exp(logSteps[i]) * Variates.normal(random);
      double acceptance = site.propose(candidate, density.logDensity(candidate), 0, random, out);
      candidate[i] = site.position()[i];
      tune(i, acceptance - BEST_ACCEPTANCE);
      total += acceptance;
    }
    if (site.logDensity() > highest + 1) {
      highest = site.logDensity();
      sweepOfHighest = sweeps;
    }
    return total / candidate.length;
  }

  /**
   * A streak of errors of one sign quickens the search, so that any order of magnitude is found.
   */
  private void tune(int i, double error) {
    int sign = error > 0 ? 1 : -1;
    streaks[i] = streaks[i] * sign > 0 ? streaks[i] + sign : sign;
    logSteps[i] = Math.max(-200, logSteps[i] + (0.6 + 0.15 * Math.abs(streaks[i])) * error);
    logAverages[i] += (logSteps[i] - logAverages[i]) / Math.min(MEMORY, 1 + sweeps / 5);
  }

  /** Whether the log density stopped climbing long enough ago for the steps to have settled. */
  boolean hasSettled() {
    return sweeps - sweepOfHighest >= PATIENCE;
  }

  /** Each coordinate's standard deviation given the others, as its step implies. */
  double[] scales() {
    double[] scales = logAverages.clone();
    // One proposal measures the log of the best step with a variance of about 2.
    ShapeLearner.shrink(scales, 2.0 / Math.min(2 * MEMORY, 1 + sweeps / 2));
    Arrays.setAll(scales, i -> Math.exp(scales[i]) / BEST_STEP);
    return scales;
  }

  void persist(State state) {
    state.reals("logSteps", logSteps);
    state.reals("logAverages", logAverages);
    state.integers("streaks", streaks);
    highest = state.real("highest", highest);
    sweeps = state.integer("sweeps", sweeps);
    sweepOfHighest = state.integer("sweepOfHighest", sweepOfHighest);
  }
}

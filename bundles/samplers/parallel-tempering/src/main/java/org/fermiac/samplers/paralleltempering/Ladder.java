package org.fermiac.samplers.paralleltempering;

import java.util.stream.IntStream;
import org.fermiac.core.State;
import org.fermiac.markov.Site;

/**
 * Inverse temperatures from 0 to 1. Tuning spaces them so that every pair of neighbours refuses
 * swaps equally often (Syed et al. 2022, algorithm 2).
 */
final class Ladder {
  private double[] betas;
  private double[] rejections;
  private long[] attempts;

  /** Starts geometric, from the lowest positive inverse temperature. */
  Ladder(int rungs, double lowest) {
    betas = new double[rungs];
    for (int k = 1; k < rungs; k++) {
      betas[k] = Math.pow(lowest, (rungs - 1.0 - k) / Math.max(1, rungs - 2));
    }
    rejections = new double[rungs - 1];
    attempts = new long[rungs - 1];
  }

  int rungs() {
    return betas.length;
  }

  double beta(int rung) {
    return betas[rung];
  }

  /** Returns the probability of swapping this rung with the next, and counts it. */
  double swapProbability(int rung, double hotterLogLikelihood, double colderLogLikelihood) {
    if (hotterLogLikelihood == Double.NEGATIVE_INFINITY) {
      // No spacing would help a draw from outside the support, so it must not bend the ladder.
      return 0;
    }
    double probability =
        Site.acceptance(
            (betas[rung + 1] - betas[rung]) * (hotterLogLikelihood - colderLogLikelihood));
    rejections[rung] += 1 - probability;
    attempts[rung]++;
    return probability;
  }

  /** The global barrier Λ: the sum of the rejection rates since the last {@link #forget}. */
  double barrier() {
    return IntStream.range(0, rejections.length).mapToDouble(this::rejectionRate).sum();
  }

  /** The floor keeps the rungs apart where every swap is accepted. */
  private double rejectionRate(int rung) {
    return Math.max(1e-3, rejections[rung] / Math.max(1, attempts[rung]));
  }

  /** Inverts the cumulative barrier, which is close to linear in log β once β is positive. */
  void respace(int rungs) {
    double[] old = betas;
    betas = new double[rungs];
    betas[rungs - 1] = 1;
    double share = barrier() / (rungs - 1);
    double below = 0;
    int gap = 0;
    for (int k = 1; k < betas.length - 1; k++) {
      while (below + rejectionRate(gap) < k * share) {
        below += rejectionRate(gap++);
      }
      double part = (k * share - below) / rejectionRate(gap);
      betas[k] = gap == 0 ? part * old[1] : old[gap] * Math.pow(old[gap + 1] / old[gap], part);
    }
    forget();
  }

  void forget() {
    rejections = new double[betas.length - 1];
    attempts = new long[betas.length - 1];
  }

  void persist(State state) {
    betas = state.reals("betas", betas);
    rejections = state.reals("rejections", rejections);
    attempts = state.longs("attempts", attempts);
  }
}

package org.fermiac.numerics.chains;

import org.fermiac.numerics.Normal;

/** Blom's normal scores of ranks, which count from 0. */
final class NormalScores {
  /** Beyond this many ranks a table would cost more in memory than it saves in time. */
  private static final int LARGEST_TABLE = 1 << 20;

  private final int count;

  /** The scores of the lower half, which the upper half mirrors. */
  private final double[] lower;

  NormalScores(int count) {
    this.count = count;
    lower = new double[count > LARGEST_TABLE ? 0 : (count + 1) / 2];
    for (int rank = 0; rank < lower.length; rank++) {
      lower[rank] = ofMeanRank(rank);
    }
  }

  double of(int rank) {
    if (lower.length == 0) {
      return ofMeanRank(rank);
    }
    return rank < lower.length ? lower[rank] : -lower[count - 1 - rank];
  }

  /** A draw that is left out of the ranking falls between two ranks, or just beyond the last. */
  double ofMeanRank(double rank) {
    return Normal.quantile((Math.max(0, Math.min(count - 1, rank)) + 0.625) / (count + 0.25));
  }
}

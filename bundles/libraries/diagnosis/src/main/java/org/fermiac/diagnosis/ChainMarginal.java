package org.fermiac.diagnosis;

import org.fermiac.numerics.chains.ChainStatistics;

/** A variable of Markov chains or ensembles. */
final class ChainMarginal extends Marginal {
  /** A chain without a move is frozen if, at the others' rate, it would have made this many. */
  private static final int MOVES_MISSED = 20;

  private final ChainStatistics statistics;
  private final int frozen;
  private final boolean motionless;

  ChainMarginal(double[] values, Layout layout) {
    super(values, layout);
    int[] lengths = layout.lengths();
    int walkers = layout.walkers();
    statistics = ChainStatistics.ofEnsembles(values, lengths, walkers);
    int[] moves = new int[lengths.length];
    double allMoves = 0;
    double chances = 0;
    int start = 0;
    for (int chain = 0; chain < lengths.length; chain++) {
      moves[chain] = moves(values, start, start + lengths[chain], walkers);
      start += lengths[chain];
      allMoves += moves[chain];
      chances += moves[chain] > 0 ? lengths[chain] - walkers : 0;
    }
    motionless = allMoves == 0;
    int count = 0;
    for (int chain = 0; chain < lengths.length; chain++) {
      int steps = lengths[chain] - walkers;
      count +=
          moves[chain] == 0
                  && steps > 0
                  && (motionless || steps * allMoves / chances >= MOVES_MISSED)
              ? 1
              : 0;
    }
    frozen = count;
  }

  private static int moves(double[] values, int from, int to, int walkers) {
    int moves = 0;
    for (int i = from + walkers; i < to; i++) {
      moves += values[i] != values[i - walkers] ? 1 : 0;
    }
    return moves;
  }

  @Override
  public int frozenChains() {
    return frozen;
  }

  @Override
  public double mean() {
    return Double.isFinite(statistics.mean()) ? statistics.mean() : Double.NaN;
  }

  @Override
  public double sd() {
    return statistics.sd();
  }

  @Override
  public double quantile(double p) {
    return statistics.quantile(p);
  }

  @Override
  public double mcse() {
    return sd() / Math.sqrt(essMean());
  }

  // The formulas would count a frozen chain's draws as effective, since they are uncorrelated.
  @Override
  public double essMean() {
    return frozen > 0 ? Double.NaN : statistics.essMean();
  }

  @Override
  public double essBulk() {
    return frozen > 0 ? Double.NaN : statistics.essBulk();
  }

  @Override
  public double essTail() {
    return frozen > 0 ? Double.NaN : statistics.essTail();
  }

  @Override
  public double rhat() {
    return motionless || Double.isInfinite(statistics.rhat()) ? Double.NaN : statistics.rhat();
  }

  /** A windowed sum of autocorrelations has about one degree of freedom for each window's worth. */
  @Override
  public double degreesOfFreedom() {
    return Math.max(1, Math.min(essMean(), values.length) / (4.0 * layout.walkers()));
  }
}

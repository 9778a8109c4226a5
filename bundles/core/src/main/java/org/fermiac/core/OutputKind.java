package org.fermiac.core;

/** What a sampler's draws are. This decides which diagnostics apply. */
public enum OutputKind {
  /** One draw for each step, each depending on the last. */
  MARKOV_CHAIN,
  /** One draw for each walker in each step, in the walkers' order. Walkers are not independent. */
  ENSEMBLE,
  /** Draws of equal weight, independent unless they share a {@link Statistics#GROUP}. */
  INDEPENDENT,
  /**
   * Draws with log weights, independent unless they share a {@link Statistics#GROUP}. The chains of
   * a run are pooled as they stand, so their weights must be on one scale: the ratio of target to
   * proposal, or normalised weights times the chain's estimate of the evidence.
   */
  WEIGHTED,
  /**
   * Independent draws from an approximation. They count equally. A log weight, if given, is the
   * ratio of target to approximation, and says how far the approximation can be trusted.
   */
  APPROXIMATION,
  /** The path of an optimiser. The last draw of each chain is its estimate. */
  POINT_ESTIMATE;

  /** Whether the chain is a {@link MarkovChain}, and so has a warm-up. */
  public boolean isMarkov() {
    return this == MARKOV_CHAIN || this == ENSEMBLE;
  }
}

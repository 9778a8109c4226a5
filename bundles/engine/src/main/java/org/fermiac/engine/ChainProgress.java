package org.fermiac.engine;

/**
 * Where one chain has got to.
 *
 * @param fraction the share of its work that is done, or NaN for a method that decides when to stop
 * @param draws the draws kept so far, for each walker
 * @param secondsLeft an estimate from the pace so far, or NaN
 */
public record ChainProgress(
    Phase phase,
    double fraction,
    long draws,
    long evaluations,
    double seconds,
    double secondsLeft) {
  /** What a chain is doing. */
  public enum Phase {
    WAITING,
    WARMING_UP,
    SAMPLING,
    PAUSED,
    FINISHED,
    STOPPED
  }
}

package org.fermiac.engine.compare;

import java.util.Optional;

/**
 * What a comparison shows, in words.
 *
 * @param winner the label of the sampler that is shown to be best, if one is
 */
public record Verdict(Outcome outcome, Optional<String> winner, String text) {
  /** The kinds of verdict. */
  public enum Outcome {
    WINNER,
    /** The intervals of the best overlap. */
    TIE,
    /** Failure, non-convergence, disagreement or too few repeats leave the question open. */
    UNDECIDED
  }

  static Verdict undecided(String reason) {
    return new Verdict(Outcome.UNDECIDED, Optional.empty(), "No winner. " + reason);
  }
}

package org.fermiac.core;

/** A claim that a sampler makes about itself, beyond the kind of its output. */
public enum Trait {
  /**
   * The number of draws sizes the method (particles, live points), and the chain decides when it
   * has finished. It cannot be thinned or extended. Without this trait the host stops the chain.
   */
  SELF_TERMINATING,
  /** The draws have a bias by design. It is measured rather than counted as a fault. */
  APPROXIMATE,
  /** After warm-up, each step satisfies detailed balance. */
  REVERSIBLE,
  /** The draws are the nodes of a quadrature rule, and have no Monte Carlo error. */
  DETERMINISTIC,
  /**
   * The weights have mean one, and an expectation is estimated by dividing the weighted sum by the
   * number of draws instead of by the sum of the weights.
   */
  PLAIN_WEIGHTS
}

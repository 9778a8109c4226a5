package org.fermiac.check;

/**
 * A breach of the sampler's contract that needs no statistics to see. It fails the current test.
 */
final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Fault(String message) {
    super(message);
  }
}

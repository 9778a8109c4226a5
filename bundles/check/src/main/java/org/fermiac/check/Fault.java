package org.fermiac.check;

/**
 * A breach of the sampler's contract that needs no statistics to see, and fails the current test.
 * It is an error so that it passes through a sampler which catches exceptions.
 */
final class Fault extends Error {
  private static final long serialVersionUID = 1L;

  Fault(String message) {
    super(message);
  }
}

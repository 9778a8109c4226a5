package org.fermiac.core;

/**
 * A sampler cannot go on, for a reason that it can explain: nothing is accepted, or the target
 * looks improper. The run fails with this message.
 */
public class SamplingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SamplingException(String message) {
    super(message);
  }
}

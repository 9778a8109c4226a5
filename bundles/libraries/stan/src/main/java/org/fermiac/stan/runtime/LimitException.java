package org.fermiac.stan.runtime;

/** A program needs more memory or code than can be given to it. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message);
  }
}

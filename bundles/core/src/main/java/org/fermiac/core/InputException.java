package org.fermiac.core;

/**
 * Something the user supplied cannot be used. The message is shown as it stands, without a stack
 * trace, so it should say where, what, and what to do.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.fermiac.stan.runtime;

import java.util.function.Supplier;

/** Rejects one point: an argument was outside its domain, or the program said so. */
public final class Rejection extends ArithmeticException {
  private static final long serialVersionUID = 1;

  private final transient Supplier<String> message;

  /** The message is only put together if it is read, since most rejections are just counted. */
  Rejection(Supplier<String> message) {
    this.message = message;
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }

  @Override
  public String getMessage() {
    return message.get();
  }
}

package org.fermiac.stan.runtime;

import org.fermiac.stan.syntax.Position;

/**
 * A place where running can fail.
 *
 * @param fatal whether failing is a fault in the program, and not just a point outside the support
 * @param template the message, in which {0}, {1} and so on stand for numbers
 */
public record Site(Position at, boolean fatal, String template) {
  /** The exception for a failure here. */
  public RuntimeException failure(double... shown) {
    return fatal ? at.error(fill(shown)) : new Rejection(() -> at.describe(fill(shown)));
  }

  /** The exception for a failure here whose cause follows the template. */
  public RuntimeException failure(String cause) {
    return fatal ? at.error(template + cause) : new Rejection(() -> at.describe(template + cause));
  }

  private String fill(double[] shown) {
    String message = template;
    for (int i = 0; i < shown.length; i++) {
      message = message.replace("{" + i + "}", Scalars.format(shown[i]));
    }
    return message;
  }

  @Override
  public String toString() {
    return template;
  }
}

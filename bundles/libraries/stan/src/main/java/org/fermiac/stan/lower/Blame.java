package org.fermiac.stan.lower;

import org.fermiac.stan.runtime.Site;
import org.fermiac.stan.syntax.Position;

/**
 * Whom a failure is reported to: a place in the user's program, and the library function that was
 * called there, if the failure is inside one.
 */
record Blame(Position at, String function) {
  /** A fault in the program, which ends the run. */
  Site fault(String message) {
    return new Site(at, true, prefixed(message));
  }

  /** A value outside a domain, which rejects the point. */
  Site rejection(String message) {
    return new Site(at, false, prefixed(message));
  }

  private String prefixed(String message) {
    return function.isEmpty() ? message : function + ": " + message;
  }
}

package org.fermiac.engine;

import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;

/** Refuses estimates, for want of an expression language. */
final class Estimates {
  private Estimates() {}

  static Run extend(Run base, List<String> expressions) {
    compile(expressions, base.variables());
    return base;
  }

  static void compile(List<String> expressions, List<Variable> variables) {
    if (!expressions.isEmpty()) {
      throw new InputException(
          "Expressions of " + variables.size() + " variables cannot be estimated by this build.");
    }
  }
}

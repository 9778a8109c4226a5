package org.fermiac.graphical;

/** A table of log values over the states of some variables. Immutable. */
public final class Factor {
  final int[] scope;
  final int[] strides;
  final double[] logValues;

  /**
   * Takes the arrays without copying them, so that many factors can share one table.
   *
   * @param scope distinct variables, of which the last varies fastest in the table
   * @param states the number of states of every variable of the model, in scope or not
   */
  public Factor(int[] scope, int[] states, double[] logValues) {
    this.scope = scope;
    this.logValues = logValues;
    strides = new int[scope.length];
    int size = 1;
    for (int i = scope.length - 1; i >= 0; i--) {
      strides[i] = size;
      size = Math.multiplyExact(size, states[scope[i]]);
    }
    if (size != logValues.length) {
      throw new IllegalArgumentException(
          "The table has " + logValues.length + " entries, and its scope needs " + size + ".");
    }
  }

  /** The entry for a state of every variable of the model. */
  double logValue(int[] assignment) {
    return logValues[index(assignment, scope.length)];
  }

  /** The position in the table that the first {@code count} variables of the scope select. */
  int index(int[] assignment, int count) {
    int index = 0;
    for (int i = 0; i < count; i++) {
      index += strides[i] * assignment[scope[i]];
    }
    return index;
  }

  /** How far one state of a variable moves in the table: 0 if it is not in scope. */
  int stride(int variable) {
    for (int i = 0; i < scope.length; i++) {
      if (scope[i] == variable) {
        return strides[i];
      }
    }
    return 0;
  }
}

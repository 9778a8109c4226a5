package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.runtime.Site;

/**
 * A user's function from a vector to one of the same length, as a solver calls it. The vector is in
 * the function's packet of arguments, after the time if there is one.
 */
final class Field {
  private static final int RESULT = Procedure.HEADER + 1;

  final Machine machine;
  final int n;
  private final Procedure.Bound function;
  private final Site site;
  private final boolean timed;
  private final double[] moved;
  private final double[] column;
  private int packet;
  private int length;
  private int state;
  private int weights;

  Field(Machine machine, Procedure function, Site site, boolean timed, int n) {
    this.machine = machine;
    this.function = function.on(machine);
    this.site = site;
    this.timed = timed;
    this.n = n;
    moved = new double[n];
    column = new double[n];
  }

  /** Turns to a packet, with scratch memory for derivatives if they will be needed. */
  void bind(int newPacket, int newLength, boolean forDerivatives) {
    packet = newPacket;
    length = newLength;
    state = packet + RESULT + (timed ? 1 : 0);
    weights = forDerivatives ? machine.allocate(RESULT + n + length) : 0;
  }

  /** The address of the vector in the packet. */
  int state() {
    return state;
  }

  /** The address of the time in the packet. */
  int time() {
    return packet + Procedure.HEADER;
  }

  void place(double t, double[] y, int from) {
    double[] values = machine.values;
    if (timed) {
      values[time()] = t;
    }
    for (int i = 0; i < n; i++) {
      values[state + i] = y[from + i];
    }
  }

  void evaluate(double t, double[] y, int from, double[] into) {
    place(t, y, from);
    double[] values = machine.values;
    int result = function.call(packet) + RESULT;
    if (values[result - 1] != n) {
      throw site.at()
          .error(
              "The function returns "
                  + (int) values[result - 1]
                  + " numbers for "
                  + n
                  + " unknowns.");
    }
    for (int i = 0; i < n; i++) {
      into[i] = values[result + i];
    }
  }

  /**
   * Gives the derivative of the weighted result with respect to the vector, and adds those with
   * respect to the further arguments to their adjoints.
   */
  void pullBack(double t, double[] y, int from, double[] weight, double[] into) {
    place(t, y, from);
    double[] values = machine.values;
    double[] adjoints = machine.adjoints;
    for (int i = 0; i < RESULT + n; i++) {
      values[weights + i] = i < RESULT ? 0 : weight[i - RESULT];
    }
    function.pullBack(packet, weights);
    for (int i = 0; i < n; i++) {
      into[i] = adjoints[state + i];
      adjoints[state + i] = 0;
    }
  }

  /** The exact Jacobian, by column. No adjoint changes. */
  void jacobian(double t, double[] y, int from, double[] matrix) {
    int kept = weights + RESULT + n;
    System.arraycopy(machine.adjoints, packet, machine.values, kept, length);
    for (int i = 0; i < n; i++) {
      Arrays.fill(moved, 0);
      moved[i] = 1;
      pullBack(t, y, from, moved, column);
      for (int j = 0; j < n; j++) {
        matrix[j * n + i] = column[j];
      }
    }
    System.arraycopy(machine.values, kept, machine.adjoints, packet, length);
  }

  /**
   * The Jacobian by differences from a known value, which is good enough to steer Newton's method.
   */
  void roughJacobian(double t, double[] y, double[] value, double smallest, double[] matrix) {
    System.arraycopy(y, 0, moved, 0, n);
    for (int j = 0; j < n; j++) {
      moved[j] += 1.5e-8 * Math.max(Math.abs(y[j]), smallest);
      evaluate(t, moved, 0, column);
      for (int i = 0; i < n; i++) {
        matrix[j * n + i] = (column[i] - value[i]) / (moved[j] - y[j]);
      }
      moved[j] = y[j];
    }
  }
}

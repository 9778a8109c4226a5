package org.fermiac.stan.runtime;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A Stan function that kernels call. Its arguments are in a packet; it leaves the address and
 * length of the packet of its results in the header of theirs.
 */
public final class Procedure {
  /** How many spare numbers start a packet. */
  public static final int HEADER = 2;

  private @Nullable Executable value;
  private @Nullable Executable derivative;

  /** Gives the procedure its code, which may already refer to it. */
  public void define(Executable newValue, Executable newDerivative) {
    value = newValue;
    derivative = newDerivative;
  }

  /** Returns the address of the results. */
  public int call(Machine machine, int arguments) {
    machine.call(requireNonNull(value), arguments);
    return (int) machine.values[arguments];
  }

  /**
   * Adds to the adjoints of the arguments, given weights that are laid out as the results are. The
   * function is computed again, so nothing needs to be kept from {@link #call}.
   */
  public void pullBack(Machine machine, int arguments, int weights) {
    machine.values[arguments] = weights;
    machine.replay(requireNonNull(derivative), arguments);
  }
}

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

  /** The procedure on one machine, for one call at a time. */
  public final class Bound {
    private final Machine machine;
    private final Routine forward = requireNonNull(value).newRoutine();
    private final Routine backward = requireNonNull(derivative).newRoutine();

    private Bound(Machine machine) {
      this.machine = machine;
    }

    /** Returns the address of the results. */
    public int call(int arguments) {
      forward.run(machine, arguments);
      return (int) machine.values[arguments];
    }

    /**
     * Adds to the adjoints of the arguments, given weights that are laid out as the results are.
     * The function is computed again, so nothing needs to be kept from {@link #call}.
     */
    public void pullBack(int arguments, int weights) {
      machine.values[arguments] = weights;
      machine.replay(backward, arguments);
    }

    /** Keeps this for a later call. */
    public void release() {
      machine.putBack(Procedure.this, this);
    }
  }

  /** The procedure for a machine, on which it may already be running. */
  public Bound on(Machine machine) {
    Machine.poll();
    Bound idle = machine.borrow(this, Bound.class);
    return idle == null ? new Bound(machine) : idle;
  }
}

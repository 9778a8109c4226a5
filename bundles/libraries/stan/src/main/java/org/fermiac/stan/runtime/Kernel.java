package org.fermiac.stan.runtime;

/** An operation on whole stretches of memory, written in Java with its own derivative. */
public interface Kernel {
  /** Computes the outputs. The arguments are overwritten by the next call of any kernel. */
  void forward(Machine machine, int[] arguments);

  /**
   * Adds to the adjoints of the inputs whose bits are set. The operands hold what they held after
   * {@link #forward}; the outputs' adjoints may be used as scratch, and are cleared by the caller.
   */
  default void reverse(Machine machine, int[] arguments, int activeInputs) {}

  /** Whether it never fails or prints, so that a call whose outputs are not read may be dropped. */
  default boolean isPure() {
    return false;
  }
}

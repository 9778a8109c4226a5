package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Procedure;

/**
 * Calls a recursive function. Input: its arguments. Output: the address and length of its results.
 */
public record Recursion(Procedure procedure) implements Kernel {
  @Override
  public void forward(Machine machine, int[] arguments) {
    int packet = arguments[0];
    int handle = arguments[2];
    Procedure.Bound callee = procedure.on(machine);
    callee.call(packet);
    callee.release();
    System.arraycopy(machine.values, packet, machine.values, handle, Procedure.HEADER);
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    int results = (int) machine.values[arguments[2]];
    int length = (int) machine.values[arguments[2] + 1];
    int weights = machine.allocate(length);
    System.arraycopy(machine.adjoints, results, machine.values, weights, length);
    Arrays.fill(machine.adjoints, results, results + length, 0);
    Procedure.Bound callee = procedure.on(machine);
    callee.pullBack(arguments[0], weights);
    callee.release();
  }
}

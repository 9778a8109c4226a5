package org.fermiac.stan.kernels;

import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Scalars;
import org.fermiac.stan.runtime.Site;

/** The pieces of print and reject statements. */
public final class Printing {
  private static final int LONGEST_LINE = 100_000;

  private Printing() {}

  public static Kernel text(String text) {
    return (machine, arguments) -> machine.line.append(text);
  }

  /** Input: the elements, last index fastest. Further arguments: the sizes. */
  public static Kernel numbers(int rank) {
    return (machine, arguments) -> append(machine, arguments, 0, rank, arguments[0]);
  }

  /** Fails with the line as the message. */
  public static Kernel raise(Site site) {
    return (machine, arguments) -> {
      throw site.failure(machine.line.toString());
    };
  }

  private static int append(
      Machine machine, int[] arguments, int dimension, int rank, int address) {
    if (dimension == rank) {
      machine.line.append(Scalars.format(machine.values[address]));
      return address + 1;
    }
    int next = address;
    machine.line.append('[');
    for (int i = 0; i < arguments[2 + dimension] && machine.line.length() < LONGEST_LINE; i++) {
      machine.line.append(i == 0 ? "" : ",");
      next = append(machine, arguments, dimension + 1, rank, next);
    }
    machine.line.append(']');
    return next;
  }
}

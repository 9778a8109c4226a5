package org.fermiac.stan.kernels;

import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/** Solves A X = B. Outputs: X and the factors of A. Further argument: the order. */
public final class LinearSolve implements Kernel {
  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] values = machine.values;
    int x = arguments[4];
    int factors = arguments[6];
    int n = arguments[8];
    Loops loops = machine.loops((long) n * n * n / 3);
    System.arraycopy(values, arguments[0], values, factors, n * n);
    System.arraycopy(values, arguments[2], values, x, arguments[5]);
    Lu.factor(loops, values, factors, n);
    for (int column = x; column < x + arguments[5]; column += n) {
      Lu.solve(loops, values, factors, n, values, column);
    }
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] adjoints = machine.adjoints;
    int x = arguments[4];
    int n = arguments[8];
    Loops loops = machine.loops((long) n * arguments[5]);
    for (int column = x; column < x + arguments[5]; column += n) {
      Lu.solveTransposed(loops, machine.values, arguments[6], n, adjoints, column);
      for (int j = 0; (activeInputs & 1) != 0 && j < n; j++) {
        loops.addScaled(
            -machine.values[column + j], adjoints, column, adjoints, arguments[0] + j * n, n);
      }
    }
    if ((activeInputs & 2) != 0) {
      loops.addScaled(1, adjoints, x, adjoints, arguments[2], arguments[5]);
    }
  }
}

package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/** The logarithm of a determinant's magnitude, then its sign. Further argument: the order. */
public final class Determinant implements Kernel {
  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] values = machine.values;
    int n = arguments[4];
    int factors = machine.scratch(n * n + n);
    System.arraycopy(values, arguments[0], values, factors, n * n);
    double sign = Lu.factor(machine.loops((long) n * n * n / 3), values, factors, n);
    double sum = 0;
    for (int k = 0; k < n; k++) {
      sum += Math.log(Math.abs(values[factors + k * n + k]));
      sign *= Math.signum(values[factors + k * n + k]);
    }
    values[arguments[2]] = sum;
    values[arguments[2] + 1] = sign;
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] values = machine.values;
    int n = arguments[4];
    int factors = machine.scratch(n * n + 2 * n);
    int column = factors + n * n + n;
    Loops loops = machine.loops((long) n * n * n);
    System.arraycopy(values, arguments[0], values, factors, n * n);
    Lu.factor(loops, values, factors, n);
    for (int j = 0; j < n; j++) {
      Arrays.fill(values, column, column + n, 0);
      values[column + j] = 1;
      Lu.solveTransposed(loops, values, factors, n, values, column);
      loops.addScaled(
          machine.adjoints[arguments[2]],
          values,
          column,
          machine.adjoints,
          arguments[0] + j * n,
          n);
    }
  }
}

package org.fermiac.stan.kernels;

import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/**
 * Solves L X = B, or L' X = B, reading only the lower triangle of L. Further argument: the order.
 */
public record TriangularSolve(boolean transposed) implements Kernel {
  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    int x = arguments[4];
    int n = arguments[6];
    Loops loops = machine.loops((long) n * arguments[5] / 2);
    System.arraycopy(machine.values, arguments[2], machine.values, x, arguments[5]);
    for (int column = x; column < x + arguments[5]; column += n) {
      substitute(loops, machine.values, arguments[0], n, machine.values, column, transposed);
    }
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] values = machine.values;
    double[] adjoints = machine.adjoints;
    int l = arguments[0];
    int x = arguments[4];
    int n = arguments[6];
    Loops loops = machine.loops((long) n * arguments[5]);
    for (int column = x; column < x + arguments[5]; column += n) {
      substitute(loops, values, l, n, adjoints, column, !transposed);
      for (int j = 0; (activeInputs & 1) != 0 && j < n; j++) {
        loops.addScaled(
            -(transposed ? adjoints : values)[column + j],
            transposed ? values : adjoints,
            column + j,
            adjoints,
            l + j * n + j,
            n - j);
      }
    }
    if ((activeInputs & 2) != 0) {
      loops.addScaled(1, adjoints, x, adjoints, arguments[2], arguments[5]);
    }
  }

  private static void substitute(
      Loops loops, double[] factor, int l, int n, double[] vector, int x, boolean backwards) {
    for (int step = 0; step < n; step++) {
      int j = backwards ? n - 1 - step : step;
      int diagonal = l + j * n + j;
      if (backwards) {
        vector[x + j] =
            (vector[x + j] - loops.dot(factor, diagonal + 1, vector, x + j + 1, n - j - 1))
                / factor[diagonal];
      } else {
        vector[x + j] /= factor[diagonal];
        loops.addScaled(-vector[x + j], factor, diagonal + 1, vector, x + j + 1, n - j - 1);
      }
    }
  }
}

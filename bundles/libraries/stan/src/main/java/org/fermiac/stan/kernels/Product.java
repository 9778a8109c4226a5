package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/** C = A B. Further arguments: the rows of A, its columns, and the columns of B. */
public final class Product implements Kernel {
  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] values = machine.values;
    int a = arguments[0];
    int b = arguments[2];
    int c = arguments[4];
    int rows = arguments[6];
    int inner = arguments[7];
    int columns = arguments[8];
    Loops loops = machine.loops((long) rows * inner * columns);
    Arrays.fill(values, c, c + rows * columns, 0);
    for (int j = 0; j < columns; j++) {
      if (rows == 1) {
        values[c + j] = loops.dot(values, a, values, b + j * inner, inner);
      } else {
        loops.addProduct(values, a, rows, inner, values, b + j * inner, 1, values, c + j * rows);
      }
    }
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] values = machine.values;
    double[] adjoints = machine.adjoints;
    int a = arguments[0];
    int b = arguments[2];
    int c = arguments[4];
    int rows = arguments[6];
    int inner = arguments[7];
    int columns = arguments[8];
    Loops loops = machine.loops((long) rows * inner * columns);
    if ((activeInputs & 1) != 0 && rows == 1) {
      loops.addProduct(values, b, inner, columns, adjoints, c, 1, adjoints, a);
    } else if ((activeInputs & 1) != 0) {
      for (int k = 0; k < inner; k++) {
        loops.addProduct(adjoints, c, rows, columns, values, b + k, inner, adjoints, a + k * rows);
      }
    }
    for (int j = 0; (activeInputs & 2) != 0 && j < columns; j++) {
      if (rows == 1) {
        loops.addScaled(adjoints[c + j], values, a, adjoints, b + j * inner, inner);
      } else {
        loops.addTransposedProduct(
            values, a, rows, inner, adjoints, c + j * rows, adjoints, b + j * inner);
      }
    }
  }
}

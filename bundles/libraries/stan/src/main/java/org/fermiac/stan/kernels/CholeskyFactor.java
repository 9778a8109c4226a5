package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Site;
import org.jspecify.annotations.Nullable;

/**
 * The lower factor L of A = L L', from the lower triangle of A. Further argument: the order.
 *
 * @param site where to fail if A is not positive definite; without one, L is then not a number
 */
public record CholeskyFactor(@Nullable Site site) implements Kernel {
  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] values = machine.values;
    int a = arguments[0];
    int l = arguments[2];
    int n = arguments[4];
    Loops loops = machine.loops((long) n * n * n / 6);
    for (int j = 0; j < n; j++) {
      int diagonal = l + j * n + j;
      Arrays.fill(values, l + j * n, diagonal, 0);
      System.arraycopy(values, a + j * n + j, values, diagonal, n - j);
      for (int k = 0; k < j; k++) {
        loops.addScaled(-values[l + k * n + j], values, l + k * n + j, values, diagonal, n - j);
      }
      double pivot = values[diagonal] > 0 ? Math.sqrt(values[diagonal]) : Double.NaN;
      if (site != null && Double.isNaN(pivot)) {
        throw site.failure();
      }
      values[diagonal] = pivot;
      for (int i = 1; i < n - j; i++) {
        values[diagonal + i] /= pivot;
      }
    }
  }

  /** The steps of {@link #forward} undone in turn (Smith 1995). */
  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] values = machine.values;
    double[] adjoints = machine.adjoints;
    int a = arguments[0];
    int l = arguments[2];
    int n = arguments[4];
    Loops loops = machine.loops((long) n * n * n / 3);
    for (int j = n - 1; j >= 0; j--) {
      int diagonal = l + j * n + j;
      double inverse = 1 / values[diagonal];
      for (int i = 1; i < n - j; i++) {
        adjoints[diagonal + i] *= inverse;
      }
      adjoints[diagonal] =
          0.5
              * inverse
              * (adjoints[diagonal]
                  - loops.dot(adjoints, diagonal + 1, values, diagonal + 1, n - j - 1));
      for (int k = 0; k < j; k++) {
        int column = l + k * n + j;
        double along = loops.dot(adjoints, diagonal, values, column, n - j);
        loops.addScaled(-values[column], adjoints, diagonal, adjoints, column, n - j);
        adjoints[column] -= along;
      }
      loops.addScaled(1, adjoints, diagonal, adjoints, a + j * n + j, n - j);
    }
  }
}

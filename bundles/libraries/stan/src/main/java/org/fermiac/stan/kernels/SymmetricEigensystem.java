package org.fermiac.stan.kernels;

import java.util.Arrays;
import org.fermiac.simd.Loops;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/**
 * Eigenvectors by column, and eigenvalues in ascending order: Householder's reduction, then shifted
 * QR steps (Golub and Van Loan, Matrix Computations, section 8.3).
 */
public final class SymmetricEigensystem implements Kernel {
  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  public void forward(Machine machine, int[] arguments) {
    double[] memory = machine.values;
    int vectors = arguments[2];
    int values = arguments[4];
    int n = arguments[5];
    int work = machine.scratch(n * n + 2 * n);
    int below = work + n * n;
    Loops loops = machine.loops(4L * n * n * n);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        memory[work + j * n + i] = memory[arguments[0] + Math.min(i, j) * n + Math.max(i, j)];
        memory[vectors + j * n + i] = i == j ? 1 : 0;
      }
    }
    reduce(loops, memory, work, n, vectors, values, below, below + n);
    for (int last = n - 1, steps = 0; last > 0 && steps < 60 * n; ) {
      int first = last;
      while (first > 0
          && Math.abs(memory[below + first - 1])
              > 0x1p-53
                  * (Math.abs(memory[values + first - 1]) + Math.abs(memory[values + first]))) {
        first--;
      }
      if (first == last) {
        last--;
      } else {
        step(loops, memory, values, below, vectors, n, first, last);
        steps++;
      }
    }
    sort(memory, values, vectors, n);
  }

  private static void reduce(
      Loops loops, double[] memory, int a, int n, int vectors, int diagonal, int below, int w) {
    for (int k = 0; k < n; k++) {
      int v = a + k * n + k + 1;
      int m = n - k - 1;
      memory[diagonal + k] = memory[v - 1];
      double rest = m > 1 ? loops.dot(memory, v + 1, memory, v + 1, m - 1) : 0;
      memory[below + k] = m > 0 ? memory[v] : 0;
      if (rest < Double.MIN_NORMAL) {
        Arrays.fill(memory, v, v + m, 0);
        continue;
      }
      memory[below + k] = -Math.copySign(Math.sqrt(memory[v] * memory[v] + rest), memory[v]);
      memory[v] -= memory[below + k];
      // With v scaled to length √2, the reflection is I - v v'.
      double scale = Math.sqrt(2 / (memory[v] * memory[v] + rest));
      for (int i = 0; i < m; i++) {
        memory[v + i] *= scale;
      }
      for (int j = 0; j < m; j++) {
        memory[w + j] = loops.dot(memory, v + (j + 1) * n, memory, v, m);
      }
      loops.addScaled(-0.5 * loops.dot(memory, w, memory, v, m), memory, v, memory, w, m);
      for (int j = 0; j < m; j++) {
        loops.addScaled(-memory[w + j], memory, v, memory, v + (j + 1) * n, m);
        loops.addScaled(-memory[v + j], memory, w, memory, v + (j + 1) * n, m);
      }
    }
    for (int k = n - 2; k >= 0; k--) {
      int v = a + k * n + k + 1;
      for (int j = k + 1; j < n; j++) {
        int column = vectors + j * n + k + 1;
        loops.addScaled(
            -loops.dot(memory, v, memory, column, n - k - 1), memory, v, memory, column, n - k - 1);
      }
    }
  }

  /** One implicit step with Wilkinson's shift, which chases a bulge from first to last. */
  private static void step(
      Loops loops, double[] memory, int d, int e, int vectors, int n, int first, int last) {
    double half = 0.5 * (memory[d + last - 1] - memory[d + last]);
    double corner = memory[e + last - 1];
    double x =
        memory[d + first]
            - memory[d + last]
            + corner * (corner / (half + Math.copySign(length(half, corner), half)));
    double z = memory[e + first];
    for (int k = first; k < last && z != 0; k++) {
      double radius = length(x, z);
      double cos = x / radius;
      double sin = z / radius;
      if (k > first) {
        memory[e + k - 1] = radius;
      }
      double upper = memory[d + k];
      double lower = memory[d + k + 1];
      double between = memory[e + k];
      memory[d + k] = cos * cos * upper + 2 * cos * sin * between + sin * sin * lower;
      memory[d + k + 1] = sin * sin * upper - 2 * cos * sin * between + cos * cos * lower;
      x = cos * sin * (lower - upper) + (cos * cos - sin * sin) * between;
      memory[e + k] = x;
      if (k + 1 < last) {
        z = sin * memory[e + k + 1];
        memory[e + k + 1] *= cos;
      }
      loops.rotate(memory, vectors + k * n, vectors + (k + 1) * n, n, cos, sin);
    }
  }

  private static double length(double x, double y) {
    double length = Math.sqrt(x * x + y * y);
    return length > 1e-150 && length < 1e150 ? length : Math.hypot(x, y);
  }

  private static void sort(double[] memory, int values, int vectors, int n) {
    for (int j = 0; j < n; j++) {
      int least = j;
      for (int k = j + 1; k < n; k++) {
        least = memory[values + k] < memory[values + least] ? k : least;
      }
      Lu.swap(memory, values + j, values + least);
      for (int i = 0; least != j && i < n; i++) {
        Lu.swap(memory, vectors + j * n + i, vectors + least * n + i);
      }
    }
  }

  @Override
  public void reverse(Machine machine, int[] arguments, int activeInputs) {
    double[] memory = machine.values;
    double[] adjoints = machine.adjoints;
    int vectors = arguments[2];
    int values = arguments[4];
    int n = arguments[5];
    int middle = machine.scratch(n + n * n);
    int left = middle + n;
    Loops loops = machine.loops(3L * n * n * n);
    double noise = n == 0 ? 0 : 1e-14 * Math.max(-memory[values], memory[values + n - 1]);
    Arrays.fill(memory, left, left + n * n, 0);
    for (int j = 0; j < n; j++) {
      Arrays.fill(memory, middle, middle + n, 0);
      loops.addTransposedProduct(memory, vectors, n, n, adjoints, vectors + j * n, memory, middle);
      for (int i = 0; i < n; i++) {
        // Eigenvectors whose values differ only by rounding have no derivatives, just noise.
        double gap = memory[values + j] - memory[values + i];
        memory[middle + i] =
            i == j ? adjoints[values + j] : Math.abs(gap) <= noise ? 0 : memory[middle + i] / gap;
      }
      loops.addProduct(memory, vectors, n, n, memory, middle, 1, memory, left + j * n);
    }
    for (int j = 0; j < n; j++) {
      loops.addProduct(memory, left, n, n, memory, vectors + j, n, adjoints, arguments[0] + j * n);
    }
  }
}

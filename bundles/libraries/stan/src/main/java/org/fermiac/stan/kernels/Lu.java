package org.fermiac.stan.kernels;

import org.fermiac.simd.Loops;

/** Gaussian elimination with row exchanges, in place. The n exchanges follow the n² factors. */
final class Lu {
  private Lu() {}

  /** Factors the matrix at an address, and returns the sign of the exchanges. */
  static int factor(Loops loops, double[] memory, int a, int n) {
    int sign = 1;
    for (int k = 0; k < n; k++) {
      int column = a + k * n;
      int pivot = k;
      for (int i = k + 1; i < n; i++) {
        pivot = Math.abs(memory[column + i]) > Math.abs(memory[column + pivot]) ? i : pivot;
      }
      memory[a + n * n + k] = pivot;
      for (int j = 0; pivot != k && j < n; j++) {
        swap(memory, a + j * n + k, a + j * n + pivot);
      }
      sign = pivot == k ? sign : -sign;
      for (int i = k + 1; i < n && memory[column + k] != 0; i++) {
        memory[column + i] /= memory[column + k];
      }
      for (int j = k + 1; j < n; j++) {
        loops.addScaled(
            -memory[a + j * n + k], memory, column + k + 1, memory, a + j * n + k + 1, n - k - 1);
      }
    }
    return sign;
  }

  /** Solves A x = b, where x holds b at first. */
  static void solve(Loops loops, double[] memory, int a, int n, double[] vector, int x) {
    for (int k = 0; k < n; k++) {
      swap(vector, x + k, x + (int) memory[a + n * n + k]);
    }
    for (int k = 0; k < n; k++) {
      loops.addScaled(-vector[x + k], memory, a + k * n + k + 1, vector, x + k + 1, n - k - 1);
    }
    for (int k = n - 1; k >= 0; k--) {
      vector[x + k] /= memory[a + k * n + k];
      loops.addScaled(-vector[x + k], memory, a + k * n, vector, x, k);
    }
  }

  /** Solves A' x = b. */
  static void solveTransposed(Loops loops, double[] memory, int a, int n, double[] vector, int x) {
    for (int k = 0; k < n; k++) {
      vector[x + k] =
          (vector[x + k] - loops.dot(memory, a + k * n, vector, x, k)) / memory[a + k * n + k];
    }
    for (int k = n - 1; k >= 0; k--) {
      vector[x + k] -= loops.dot(memory, a + k * n + k + 1, vector, x + k + 1, n - k - 1);
    }
    for (int k = n - 1; k >= 0; k--) {
      swap(vector, x + k, x + (int) memory[a + n * n + k]);
    }
  }

  static void swap(double[] memory, int first, int second) {
    double kept = memory[first];
    memory[first] = memory[second];
    memory[second] = kept;
  }
}

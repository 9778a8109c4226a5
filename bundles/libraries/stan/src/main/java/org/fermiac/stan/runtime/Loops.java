package org.fermiac.stan.runtime;

/**
 * The inner loops of the kernels. A subclass runs them with the Vector API, and must give the same
 * bits: so sums are taken in a fixed order, in {@value #LANES} interleaved parts.
 */
public class Loops {
  static final int LANES = 8;
  static final int SHORT = 2 * LANES;
  static final Loops SCALAR = new Loops();

  Loops() {}

  /** The fastest loops that are ready, for a caller that has done so much work. */
  static Loops after(long work) {
    return SCALAR;
  }

  public final double dot(double[] xs, int x, double[] ys, int y, int n) {
    int done = n < SHORT ? 0 : n - n % LANES;
    double sum = done == 0 ? 0 : dotOfLanes(xs, x, ys, y, done);
    for (int i = done; i < n; i++) {
      sum += xs[x + i] * ys[y + i];
    }
    return sum;
  }

  double dotOfLanes(double[] xs, int x, double[] ys, int y, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int i = 0; i < n; i += LANES) {
      s0 += xs[x + i] * ys[y + i];
      s1 += xs[x + i + 1] * ys[y + i + 1];
      s2 += xs[x + i + 2] * ys[y + i + 2];
      s3 += xs[x + i + 3] * ys[y + i + 3];
      s4 += xs[x + i + 4] * ys[y + i + 4];
      s5 += xs[x + i + 5] * ys[y + i + 5];
      s6 += xs[x + i + 6] * ys[y + i + 6];
      s7 += xs[x + i + 7] * ys[y + i + 7];
    }
    return ((s0 + s4) + (s2 + s6)) + ((s1 + s5) + (s3 + s7));
  }

  /** y += factor x. */
  public final void addScaled(double factor, double[] xs, int x, double[] ys, int y, int n) {
    for (int i = n < SHORT ? 0 : addScaledInLanes(factor, xs, x, ys, y, n); i < n; i++) {
      ys[y + i] += factor * xs[x + i];
    }
  }

  /**
   * Does as many leading elements as it can do faster than one by one, and returns their number.
   */
  int addScaledInLanes(double factor, double[] xs, int x, double[] ys, int y, int n) {
    return 0;
  }

  /** y += A x, where the elements of x are a step apart. */
  public final void addProduct(
      double[] as, int a, int rows, int columns, double[] xs, int x, int step, double[] ys, int y) {
    int k = 0;
    for (; k + 4 <= columns; k += 4) {
      double f0 = xs[x + k * step];
      double f1 = xs[x + (k + 1) * step];
      double f2 = xs[x + (k + 2) * step];
      double f3 = xs[x + (k + 3) * step];
      int a0 = a + k * rows;
      int a1 = a0 + rows;
      int a2 = a1 + rows;
      int a3 = a2 + rows;
      for (int i = rows < LANES ? 0 : addFourInLanes(as, a0, rows, f0, f1, f2, f3, ys, y);
          i < rows;
          i++) {
        ys[y + i] += (as[a0 + i] * f0 + as[a1 + i] * f1) + (as[a2 + i] * f2 + as[a3 + i] * f3);
      }
    }
    for (; k < columns; k++) {
      addScaled(xs[x + k * step], as, a + k * rows, ys, y, rows);
    }
  }

  int addFourInLanes(
      double[] as,
      int a,
      int rows,
      double f0,
      double f1,
      double f2,
      double f3,
      double[] ys,
      int y) {
    return 0;
  }

  /** y += A' x. */
  public final void addTransposedProduct(
      double[] as, int a, int rows, int columns, double[] xs, int x, double[] ys, int y) {
    for (int k = 0; k < columns; k++) {
      ys[y + k] += dot(as, a + k * rows, xs, x, rows);
    }
  }

  /** Rotates the pairs (x, y) through an angle. */
  public final void rotate(double[] memory, int x, int y, int n, double cos, double sin) {
    for (int i = n < LANES ? 0 : rotateInLanes(memory, x, y, n, cos, sin); i < n; i++) {
      double first = memory[x + i];
      double second = memory[y + i];
      memory[x + i] = first * cos + second * sin;
      memory[y + i] = second * cos - first * sin;
    }
  }

  int rotateInLanes(double[] memory, int x, int y, int n, double cos, double sin) {
    return 0;
  }
}

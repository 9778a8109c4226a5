package org.fermiac.simd;

import java.util.Arrays;

/**
 * Loops over stretches of arrays, each given by an array and an offset. For one thread at a time.
 *
 * <p>They start as plain Java. Once a process has done enough work to repay it, the Vector API is
 * warmed up in the background, and takes over if it proves faster. That never shows in a result:
 * both do the same operations on each element, and sum in the same order.
 */
public final class Loops {
  /** A sum is taken in this many interleaved parts, however wide the processor's vectors are. */
  static final int PARTS = 8;

  private static final int SHORT = 2 * PARTS;

  /** What an exponential or logarithm costs, in multiplications. */
  private static final int FUNCTION_COST = 16;

  private final Warmup.Gate algebra;
  private final Warmup.Gate functions;
  private final Series series = new Series();
  private final double[] parts = new double[PARTS];

  public Loops() {
    this(Warmup.ALGEBRA.new Gate(), Warmup.FUNCTIONS.new Gate());
  }

  private Loops(Warmup.Gate algebra, Warmup.Gate functions) {
    this.algebra = algebra;
    this.functions = functions;
  }

  /** Loops that always, or never, use the Vector API. */
  static Loops fixed(boolean vectors) {
    Warmup.Gate gate = Warmup.ALGEBRA.new Gate();
    gate.fix(vectors);
    return new Loops(gate, gate);
  }

  /** The sum of the products of n pairs. */
  public double dot(double[] xs, int x, double[] ys, int y, int n) {
    int done = n < SHORT ? 0 : n - n % PARTS;
    double sum = done == 0 ? 0 : dotInParts(xs, x, ys, y, done);
    for (int i = done; i < n; i++) {
      sum += xs[x + i] * ys[y + i];
    }
    return sum;
  }

  private double dotInParts(double[] xs, int x, double[] ys, int y, int n) {
    double[] s = parts;
    if (algebra.isOpen(n)) {
      VectorAlgebra.dot(xs, x, ys, y, n, s);
    } else {
      for (int part = 0; part < PARTS; part += 4) {
        dotFourParts(xs, x + part, ys, y + part, n, part);
      }
    }
    return ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7]));
  }

  private void dotFourParts(double[] xs, int x, double[] ys, int y, int n, int first) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < n; i += PARTS) {
      s0 += xs[x + i] * ys[y + i];
      s1 += xs[x + i + 1] * ys[y + i + 1];
      s2 += xs[x + i + 2] * ys[y + i + 2];
      s3 += xs[x + i + 3] * ys[y + i + 3];
    }
    parts[first] = s0;
    parts[first + 1] = s1;
    parts[first + 2] = s2;
    parts[first + 3] = s3;
  }

  /** y += factor x. The two must not overlap. */
  public void addScaled(double factor, double[] xs, int x, double[] ys, int y, int n) {
    int done =
        n >= SHORT && algebra.isOpen(n) ? VectorAlgebra.addScaled(factor, xs, x, ys, y, n) : 0;
    for (int i = done; i < n; i++) {
      ys[y + i] += factor * xs[x + i];
    }
  }

  /** y += A x, where A is stored by column and the elements of x are a step apart. */
  public void addProduct(
      double[] as, int a, int rows, int columns, double[] xs, int x, int step, double[] ys, int y) {
    int k = 0;
    for (; k + 4 <= columns; k += 4) {
      addFourColumns(as, a + k * rows, rows, xs, x + k * step, step, ys, y);
    }
    for (; k < columns; k++) {
      addScaled(xs[x + k * step], as, a + k * rows, ys, y, rows);
    }
  }

  private void addFourColumns(
      double[] as, int a, int rows, double[] xs, int x, int step, double[] ys, int y) {
    double f0 = xs[x];
    double f1 = xs[x + step];
    double f2 = xs[x + 2 * step];
    double f3 = xs[x + 3 * step];
    int done =
        rows >= PARTS && algebra.isOpen(4L * rows)
            ? VectorAlgebra.addFourColumns(as, a, rows, f0, f1, f2, f3, ys, y)
            : 0;
    for (int i = done; i < rows; i++) {
      ys[y + i] +=
          (as[a + i] * f0 + as[a + rows + i] * f1)
              + (as[a + 2 * rows + i] * f2 + as[a + 3 * rows + i] * f3);
    }
  }

  /** y += A' x, where A is stored by column. */
  public void addTransposedProduct(
      double[] as, int a, int rows, int columns, double[] xs, int x, double[] ys, int y) {
    for (int k = 0; k < columns; k++) {
      ys[y + k] += dot(as, a + k * rows, xs, x, rows);
    }
  }

  /** Rotates n pairs (x, y) clockwise. The two must not overlap. */
  public void rotate(double[] memory, int x, int y, int n, double cos, double sin) {
    int done =
        n >= PARTS && algebra.isOpen(4L * n) ? VectorAlgebra.rotate(memory, x, y, n, cos, sin) : 0;
    for (int i = done; i < n; i++) {
      double first = memory[x + i];
      double second = memory[y + i];
      memory[x + i] = first * cos + second * sin;
      memory[y + i] = second * cos - first * sin;
    }
  }

  /** Exponentials, to within two units in the last place. They may replace their arguments. */
  public void exp(double[] memory, int from, int to, int n) {
    boolean vectors = functions.isOpen((long) FUNCTION_COST * n);
    for (int i = 0; i < n; ) {
      i += vectors ? VectorFunctions.exp(memory, from + i, to + i, n - i) : 0;
      int some = Math.min(n - i, vectors ? SHORT : Series.CHUNK);
      if (some > 0) {
        series.exp(memory, from + i, to + i, some);
      }
      i += some;
    }
  }

  /** Logarithms, to within three units in the last place. They may replace their arguments. */
  public void log(double[] memory, int from, int to, int n) {
    boolean vectors = functions.isOpen((long) FUNCTION_COST * n);
    for (int i = 0; i < n; ) {
      i += vectors ? VectorFunctions.log(memory, from + i, to + i, n - i) : 0;
      int some = Math.min(n - i, vectors ? SHORT : Series.CHUNK);
      if (some > 0) {
        series.log(memory, from + i, to + i, some);
      }
      i += some;
    }
  }

  /** log(1 + x), which must not overlap x. */
  public void log1p(double[] memory, int from, int to, int n) {
    for (int i = 0; i < n; i++) {
      memory[to + i] = 1 + memory[from + i];
    }
    log(memory, to, to, n);
    for (int i = functions.isOpen(0) ? VectorFunctions.undoRounding(memory, from, to, n) : 0;
        i < n;
        i++) {
      memory[to + i] -= Series.roundingOfOnePlus(memory[from + i]);
    }
  }

  /**
   * log(exp(a) + exp(b)), with a's share of that sum, which is its derivative. Neither may overlap
   * a or b. A share below 1e-304 is zero.
   */
  public void logSumExp(double[] memory, int a, int b, int sums, int shares, int n) {
    boolean vectors = functions.isOpen((long) FUNCTION_COST * n);
    for (int i = vectors ? VectorFunctions.gaps(memory, a, b, sums, n) : 0; i < n; i++) {
      memory[sums + i] = Series.gap(memory[a + i], memory[b + i]);
    }
    exp(memory, sums, sums, n);
    for (int i = vectors ? VectorFunctions.sumsAndShares(memory, a, b, sums, shares, n) : 0;
        i < n;
        i += Series.CHUNK) {
      series.sumsAndShares(
          memory, a + i, b + i, sums + i, shares + i, Math.min(n - i, Series.CHUNK));
    }
  }

  /** log(1 + exp(x)), with its derivative, the logistic function. Neither may overlap x. */
  public void log1pExp(double[] memory, int x, int values, int slopes, int n) {
    // Each zero is read before the slope takes its place.
    Arrays.fill(memory, slopes, slopes + n, 0);
    logSumExp(memory, x, slopes, values, slopes, n);
  }
}

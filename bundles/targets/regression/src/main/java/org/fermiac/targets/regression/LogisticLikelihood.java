package org.fermiac.targets.regression;

import java.util.Arrays;
import java.util.BitSet;
import org.fermiac.simd.Loops;

/**
 * The Bernoulli log likelihood, −Σ log(1 + exp(−tᵢ)), and its gradient, where tᵢ is the log odds of
 * the outcome that row i had. It belongs to one thread, and allocates nothing.
 *
 * <p>Rows go in blocks. Exponentials and dot products use the Vector API once it is warm, and the
 * other loops are simple enough for HotSpot to vectorise. Sums run in a fixed order.
 */
final class LogisticLikelihood {
  private static final int BLOCK = 512;

  /** Within these log odds, 16 factors cannot overflow. */
  private static final double REACH = 32;

  private static final int FACTORS = 64;
  private static final double LOG_TWO = Math.log(2);

  private final double[][][] blocks;
  private final Loops loops = new Loops();
  private final double[] odds;

  LogisticLikelihood(double[][][] blocks) {
    this.blocks = blocks;
    odds = new double[blocks[0][0].length];
  }

  /** The data by block, column and row, with each failure's row negated. */
  static double[][][] arrange(double[][] matrix, BitSet successes) {
    double[][][] blocks = new double[(matrix.length + BLOCK - 1) / BLOCK][][];
    for (int b = 0; b < blocks.length; b++) {
      blocks[b] = new double[matrix[0].length][Math.min(BLOCK, matrix.length - b * BLOCK)];
    }
    for (int row = 0; row < matrix.length; row++) {
      for (int j = 0; j < matrix[row].length; j++) {
        blocks[row / BLOCK][j][row % BLOCK] = successes.get(row) ? matrix[row][j] : -matrix[row][j];
      }
    }
    return blocks;
  }

  double value(double[] beta) {
    double sum = 0;
    for (double[][] block : blocks) {
      sum += evaluate(block, beta);
    }
    return sum;
  }

  /** Returns the value, and adds its gradient to {@code gradient}. */
  double addGradient(double[] beta, double[] gradient) {
    double sum = 0;
    for (double[][] block : blocks) {
      sum += evaluate(block, beta);
      toProbabilities(odds, block[0].length);
      for (int j = 0; j < block.length; j++) {
        gradient[j] += loops.dot(block[j], 0, odds, 0, block[j].length);
      }
    }
    return sum;
  }

  /** Returns a block's log likelihood, and leaves the odds against each row in {@link #odds}. */
  private double evaluate(double[][] block, double[] beta) {
    int size = block[0].length;
    Arrays.fill(odds, 0);
    int j = 0;
    for (; j + 1 < block.length; j += 2) {
      addTwo(-beta[j], block[j], -beta[j + 1], block[j + 1], odds);
    }
    if (j < block.length) {
      addTwo(-beta[j], block[j], 0, block[j], odds);
    }
    if (!isWithinReach(odds, size)) {
      return evaluateFarOut(size);
    }
    loops.exp(odds, 0, 0, size);
    return -sumOfLog1p(odds, size);
  }

  private double evaluateFarOut(int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      // Odds of exp(700) already make a probability of one, and greater ones would overflow.
      double against = odds[i];
      odds[i] = Math.exp(Math.min(against, 700));
      sum += against > REACH ? against + 1 / odds[i] : Math.log1p(odds[i]);
    }
    return -sum;
  }

  private static void addTwo(double a, double[] x, double b, double[] y, double[] into) {
    for (int i = 0; i < x.length; i++) {
      into[i] += a * x[i] + b * y[i];
    }
  }

  private static boolean isWithinReach(double[] values, int size) {
    for (int i = 0; i < size; i++) {
      if (!(Math.abs(values[i]) <= REACH)) {
        return false;
      }
    }
    return true;
  }

  /** The logarithm of a product, whose exponent is set aside before it can overflow. */
  private static double sumOfLog1p(double[] x, int size) {
    double product = 1;
    int exponent = 0;
    int i = 0;
    while (i + 3 < size) {
      double a = 1;
      double b = 1;
      double c = 1;
      double d = 1;
      for (int end = Math.min(size - 3, i + FACTORS); i < end; i += 4) {
        a *= 1 + x[i];
        b *= 1 + x[i + 1];
        c *= 1 + x[i + 2];
        d *= 1 + x[i + 3];
      }
      exponent +=
          Math.getExponent(a) + Math.getExponent(b) + Math.getExponent(c) + Math.getExponent(d);
      product *= significand(a) * significand(b) * significand(c) * significand(d);
    }
    for (; i < size; i++) {
      product *= 1 + x[i];
    }
    return Math.log(product) + exponent * LOG_TWO;
  }

  private static double significand(double x) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(x) & 0xfffffffffffffL) | (0x3ffL << 52));
  }

  private static void toProbabilities(double[] odds, int size) {
    for (int i = 0; i < size; i++) {
      odds[i] /= 1 + odds[i];
    }
  }
}

package org.fermiac.numerics.chains;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.fermiac.numerics.Vectors;

/**
 * The sums Σ x[i] x[i + lag] within segments, for lags 0, 1, 2, … in turn.
 *
 * <p>Most chains need a few dozen lags, which are summed directly. Later ones come in growing
 * windows by block-wise FFT, so the work follows the lags used and the memory is bounded however
 * long the chains are.
 */
final class LaggedProducts {
  private static final int DIRECT_LAGS = 256;
  private static final int FIRST_WINDOW = 1 << 11;
  private static final int LARGEST_WINDOW = 1 << 19;

  private final double[] x;
  private final Segments segments;
  private double[] window = new double[0];
  private int windowStart;
  private int lag;

  LaggedProducts(double[] x, Segments segments) {
    this.x = x;
    this.segments = segments;
  }

  double next() {
    if (lag == windowStart + window.length) {
      windowStart = lag;
      window = lag < DIRECT_LAGS ? eightLags() : transformedWindow();
    }
    return window[lag++ - windowStart];
  }

  /** Eight lags in one pass, so that no sum waits for the one before. */
  private double[] eightLags() {
    double[] sums = new double[8];
    for (int segment = 0; segment < segments.count(); segment++) {
      int from = segments.starts[segment];
      int end = segments.end(segment) - lag;
      int whole = Math.max(from, end - 7);
      addEightLags(x, from, whole, lag, sums);
      for (int i = whole; i < end; i++) {
        for (int k = 0; i + k < end; k++) {
          sums[k] += x[i] * x[i + lag + k];
        }
      }
    }
    return sums;
  }

  private static void addEightLags(double[] x, int from, int to, int lag, double[] sums) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    double sum5 = 0;
    double sum6 = 0;
    double sum7 = 0;
    for (int i = from; i < to; i++) {
      double value = x[i];
      sum0 += value * x[i + lag];
      sum1 += value * x[i + lag + 1];
      sum2 += value * x[i + lag + 2];
      sum3 += value * x[i + lag + 3];
      sum4 += value * x[i + lag + 4];
      sum5 += value * x[i + lag + 5];
      sum6 += value * x[i + lag + 6];
      sum7 += value * x[i + lag + 7];
    }
    Vectors.addScaled(1, new double[] {sum0, sum1, sum2, sum3, sum4, sum5, sum6, sum7}, sums);
  }

  private double[] transformedWindow() {
    int wanted = lag == DIRECT_LAGS ? FIRST_WINDOW : Math.min(LARGEST_WINDOW, 16 * window.length);
    int width = Math.min(wanted, 2 * Integer.highestOneBit(Math.max(1, segments.longest - lag)));
    double[][] packed = new double[2][2 * width];
    double[][] spectrum = new double[2][2 * width];
    for (int segment = 0; segment < segments.count(); segment++) {
      int end = segments.end(segment);
      for (int block = segments.starts[segment]; block < end - lag; block += width) {
        load(block, Math.min(width, end - block), packed[0]);
        load(block + lag, Math.min(2 * width, end - block - lag), packed[1]);
        FastFourierTransformer.transformInPlace(
            packed, DftNormalization.STANDARD, TransformType.FORWARD);
        addCrossSpectrum(packed[0], packed[1], spectrum);
      }
    }
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(spectrum[0], width);
  }

  private void load(int from, int length, double[] into) {
    System.arraycopy(x, from, into, 0, length);
    Arrays.fill(into, length, into.length, 0);
  }

  /** Adds conj(A) B, given the transform of a + i b for real a and b. */
  private static void addCrossSpectrum(double[] real, double[] imaginary, double[][] spectrum) {
    for (int k = 0; k < real.length; k++) {
      int mirror = -k & (real.length - 1);
      double realA = real[k] + real[mirror];
      double imaginaryA = imaginary[k] - imaginary[mirror];
      double realB = imaginary[k] + imaginary[mirror];
      double imaginaryB = real[mirror] - real[k];
      spectrum[0][k] += 0.25 * (realA * realB + imaginaryA * imaginaryB);
      spectrum[1][k] += 0.25 * (realA * imaginaryB - imaginaryA * realB);
    }
  }
}

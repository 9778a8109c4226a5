package org.fermiac.numerics.chains;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The sums Σ x[i] x[i + lag] within segments, for lags 0, 1, 2, … in turn.
 *
 * <p>Most chains need a few dozen lags, which are summed directly. Later ones come in growing
 * windows by block-wise FFT, so the work follows the lags used and the memory is bounded however
 * long the chains are.
 */
final class LaggedProducts {
  private static final int DIRECT_LAGS = 96;
  private static final int FIRST_WINDOW = 1 << 10;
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
      window = lag < DIRECT_LAGS ? fourLags() : transformedWindow();
    }
    return window[lag++ - windowStart];
  }

  /** Four lags in one pass share their loads, and their sums do not wait for each other. */
  private double[] fourLags() {
    double[] sums = new double[4];
    for (int segment = 0; segment < segments.count(); segment++) {
      addFourLags(segments.starts[segment], segments.end(segment), sums);
    }
    return sums;
  }

  private void addFourLags(int from, int to, double[] sums) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    double back1 = 0;
    double back2 = 0;
    double back3 = 0;
    for (int i = from + lag; i < to; i++) {
      double back0 = x[i - lag];
      first += x[i] * back0;
      second += x[i] * back1;
      third += x[i] * back2;
      fourth += x[i] * back3;
      back3 = back2;
      back2 = back1;
      back1 = back0;
    }
    sums[0] += first;
    sums[1] += second;
    sums[2] += third;
    sums[3] += fourth;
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

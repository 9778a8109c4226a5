package org.fermiac.numerics;

import java.util.Arrays;
import org.fermiac.core.State;

/** The mean and variance of each coordinate of a stream of points (Welford 1962). */
public final class RunningMoments {
  private final double[] mean;
  private final double[] squares;
  private long count;

  /** Starts with no points. */
  public RunningMoments(int dimension) {
    mean = new double[dimension];
    squares = new double[dimension];
  }

  /** Adds a point. */
  public void add(double[] point) {
    double share = 1.0 / ++count;
    for (int i = 0; i < mean.length; i++) {
      double deviation = point[i] - mean[i];
      mean[i] += share * deviation;
      squares[i] += deviation * (point[i] - mean[i]);
    }
  }

  /** Returns the number of points. */
  public long count() {
    return count;
  }

  /** Returns the mean of a coordinate, or 0 before the first point. */
  public double mean(int coordinate) {
    return mean[coordinate];
  }

  /** Returns the unbiased variance of a coordinate, or NaN before the second point. */
  public double variance(int coordinate) {
    return count < 2 ? Double.NaN : squares[coordinate] / (count - 1);
  }

  /** Forgets every point. */
  public void reset() {
    count = 0;
    Arrays.fill(mean, 0);
    Arrays.fill(squares, 0);
  }

  /** Saves or restores the sums. */
  public void persist(State state) {
    count = state.count("count", count);
    state.reals("mean", mean);
    state.reals("squares", squares);
  }
}

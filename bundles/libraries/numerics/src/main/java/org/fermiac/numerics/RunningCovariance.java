package org.fermiac.numerics;

import java.util.Arrays;
import org.fermiac.core.State;

/** The mean and covariance of a stream of points, which may be weighted (West 1979). */
public final class RunningCovariance {
  private final double[] mean;
  private final double[] deviation;

  /** The lower triangle: row i holds i + 1 sums. */
  private final double[][] products;

  private long count;
  private double totalWeight;

  /** The sum of w[i] w[j] over all pairs i ≠ j, which gives the divisor without cancellation. */
  private double pairWeight;

  /** Starts with no points. */
  public RunningCovariance(int dimension) {
    mean = new double[dimension];
    deviation = new double[dimension];
    products = new double[dimension][];
    Arrays.setAll(products, i -> new double[i + 1]);
  }

  /** Adds a point of weight 1. */
  public void add(double[] point) {
    add(point, 1);
  }

  /** Adds a point with a weight, which is not a logarithm. A point of weight zero is ignored. */
  public void add(double[] point, double weight) {
    if (weight == 0) {
      return;
    }
    double before = totalWeight;
    count++;
    pairWeight += 2 * before * weight;
    totalWeight += weight;
    double share = weight / totalWeight;
    for (int i = 0; i < mean.length; i++) {
      deviation[i] = point[i] - mean[i];
      mean[i] += share * deviation[i];
      double[] row = products[i];
      double factor = before * share * deviation[i];
      for (int j = 0; j <= i; j++) {
        row[j] += factor * deviation[j];
      }
    }
  }

  /** Returns the number of points. */
  public long count() {
    return count;
  }

  /** Returns a copy of the mean. */
  public double[] mean() {
    return mean.clone();
  }

  /** Returns one entry of the unbiased covariance, or NaN before the second point. */
  public double covariance(int row, int column) {
    return products[Math.max(row, column)][Math.min(row, column)] * totalWeight / pairWeight;
  }

  /** Returns the unbiased covariance as a new matrix. */
  public double[][] covariance() {
    double[][] matrix = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j < mean.length; j++) {
        matrix[i][j] = covariance(i, j);
      }
    }
    return matrix;
  }

  /** Forgets every point. */
  public void reset() {
    count = 0;
    totalWeight = 0;
    pairWeight = 0;
    Arrays.fill(mean, 0);
    for (double[] row : products) {
      Arrays.fill(row, 0);
    }
  }

  /** Saves or restores the sums. */
  public void persist(State state) {
    count = state.count("count", count);
    totalWeight = state.real("totalWeight", totalWeight);
    pairWeight = state.real("pairWeight", pairWeight);
    state.reals("mean", mean);
    state.matrix("products", products);
  }
}

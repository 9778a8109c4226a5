package org.fermiac.markov;

import java.util.Arrays;
import org.fermiac.core.State;
import org.fermiac.numerics.RunningCovariance;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/**
 * Learns the shape of a metric from the draws of a slow chain, window by window.
 *
 * <p>A random walk in many dimensions hardly crosses the target in a window, and its sample
 * covariance is mostly noise. So each estimate is made in the coordinates of the last, and is
 * shrunk towards no change by as much as its noise accounts for. The metric's determinant stays as
 * it is: overall size is the business of a step size.
 */
public final class ShapeLearner {
  /**
   * Limited translation (Efron and Morris 1972): an outlying scale moves by so many errors at most.
   */
  private static final double MOST_ERRORS = 2.5;

  private final Metric metric;
  private final boolean dense;
  private final RunningMoments moments;
  private final RunningCovariance joint;
  private final double[] whitened;
  private final double[] previous;
  private final double[] squaredJumps;

  /** Learns a scale for each coordinate and, if {@code dense}, their correlations too. */
  public ShapeLearner(Metric metric, boolean dense) {
    this.metric = metric;
    this.dense = dense;
    int dimension = metric.dimension();
    moments = new RunningMoments(dimension);
    joint = new RunningCovariance(dense ? dimension : 0);
    whitened = new double[dimension];
    previous = new double[dimension];
    squaredJumps = new double[dimension];
  }

  /** Takes the chain's next draw. */
  public void add(double[] position) {
    metric.whiten(position, whitened);
    if (moments.count() > 0) {
      for (int i = 0; i < whitened.length; i++) {
        double jump = whitened[i] - previous[i];
        squaredJumps[i] += jump * jump;
      }
    }
    System.arraycopy(whitened, 0, previous, 0, whitened.length);
    moments.add(whitened);
    if (dense) {
      joint.add(whitened);
    }
  }

  /** The draws in the current window. */
  public long count() {
    return moments.count();
  }

  /** Ends the window, and changes the metric unless some coordinate never moved. */
  public void update() {
    int dimension = whitened.length;
    double[] logScales = new double[dimension];
    double noise = 0;
    for (int i = 0; i < dimension; i++) {
      logScales[i] = 0.5 * Math.log(moments.variance(i));
      // For a diffusion, the variance of a log standard deviation is the variance over Σ jump².
      noise += moments.variance(i) / squaredJumps[i] / dimension;
    }
    if (Vectors.isFinite(logScales) && Double.isFinite(noise)) {
      shrink(logScales, noise);
      if (dense) {
        reshapeDense(logScales, noise);
      } else {
        reshapeDiagonal(logScales);
      }
    }
    moments.reset();
    joint.reset();
    Arrays.fill(squaredJumps, 0);
  }

  /**
   * Shrinks estimates, each with this error variance, towards their mean (James and Stein 1961).
   */
  static void shrink(double[] estimates, double noise) {
    double mean = Vectors.mean(estimates);
    double spread = Vectors.variance(estimates);
    double weight = spread > noise ? noise / spread : 1;
    double limit = MOST_ERRORS * Math.sqrt(noise);
    for (int i = 0; i < estimates.length; i++) {
      estimates[i] -= Math.max(-limit, Math.min(limit, weight * (estimates[i] - mean)));
    }
  }

  private void reshapeDiagonal(double[] logScales) {
    double mean = Vectors.mean(logScales);
    Arrays.setAll(logScales, i -> Math.exp(logScales[i] - mean));
    metric.colour(logScales, whitened);
    metric.setDiagonal(whitened);
  }

  private void reshapeDense(double[] logScales, double noise) {
    int dimension = logScales.length;
    Cholesky correlation = Cholesky.regularised(shrunkCorrelation(noise));
    double logSize = Vectors.mean(logScales) + 0.5 * correlation.logDeterminant() / dimension;
    Arrays.setAll(logScales, i -> Math.exp(logScales[i] - logSize));
    double[][] factor = new double[dimension][dimension];
    double[] column = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      for (int i = 0; i < dimension; i++) {
        column[i] = logScales[i] * correlation.get(i, j);
      }
      metric.colour(column, whitened);
      for (int i = j; i < dimension; i++) {
        factor[i][j] = whitened[i];
      }
    }
    metric.setDense(Cholesky.ofFactor(factor));
  }

  /** Shrinks towards the identity by Σ var(r) / Σ r² (Schäfer and Strimmer 2005). */
  private double[][] shrunkCorrelation(double noise) {
    double[][] matrix = joint.covariance();
    double errors = 0;
    double squares = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        double r = matrix[i][j] / Math.sqrt(moments.variance(i)) / Math.sqrt(moments.variance(j));
        matrix[i][j] = r;
        errors += 2 * noise * (1 - r * r) * (1 - r * r);
        squares += r * r;
      }
    }
    // A chain that is still drifting looks perfectly correlated; the second bound keeps it from
    // collapsing on to a line.
    double kept = errors < squares ? Math.min(1 - errors / squares, 1 / (1 + noise)) : 0;
    for (int i = 0; i < matrix.length; i++) {
      Vectors.scale(kept, matrix[i]);
      matrix[i][i] = 1;
    }
    return matrix;
  }

  /** Saves the window. The metric's owner saves the metric. */
  public void persist(State state) {
    moments.persist(state.part("moments"));
    joint.persist(state.part("joint"));
    state.reals("previous", previous);
    state.reals("squaredJumps", squaredJumps);
  }
}

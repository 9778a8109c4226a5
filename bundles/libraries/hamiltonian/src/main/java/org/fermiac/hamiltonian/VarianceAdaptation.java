package org.fermiac.hamiltonian;

import java.util.Arrays;
import org.fermiac.core.State;
import org.fermiac.markov.Metric;
import org.fermiac.markov.Windows;
import org.fermiac.numerics.RunningCovariance;
import org.fermiac.numerics.RunningMoments;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;

/**
 * Stan's scheme: the inverse mass matrix is the regularised variance, or covariance, of the draws
 * in windows that double in length. In a warm-up of 1,000 steps the windows are Stan's own.
 */
public final class VarianceAdaptation implements MetricAdaptation {
  private static final double FIRST_WINDOW_OPENS = 0.075;
  private static final double PRIOR_DRAWS = 5;
  private static final double PRIOR_VARIANCE = 1e-3;

  private final boolean dense;
  private final RunningMoments moments;
  private final RunningCovariance joint;
  private final Windows windows = new Windows(20, 0.1, 0.15, 0.25, 0.45, 0.95);

  public VarianceAdaptation(int dimension, boolean dense) {
    this.dense = dense;
    moments = new RunningMoments(dimension);
    joint = new RunningCovariance(dense ? dimension : 0);
  }

  @Override
  public Change learn(PhasePoint draw, double progress, Metric metric) {
    if (progress < FIRST_WINDOW_OPENS || windows.isOver()) {
      return Change.NONE;
    }
    moments.add(draw.position());
    if (dense) {
      joint.add(draw.position());
    }
    if (!windows.closes(progress, moments.count())) {
      return Change.NONE;
    }
    double weight = moments.count() / (moments.count() + PRIOR_DRAWS);
    double floor = (1 - weight) * PRIOR_VARIANCE;
    if (dense) {
      double[][] covariance = joint.covariance();
      for (int i = 0; i < covariance.length; i++) {
        Vectors.scale(weight, covariance[i]);
        covariance[i][i] += floor;
      }
      metric.setDense(Cholesky.regularised(covariance));
    } else {
      double[] scales = new double[metric.dimension()];
      Arrays.setAll(scales, i -> Math.sqrt(weight * moments.variance(i) + floor));
      metric.setDiagonal(scales);
    }
    moments.reset();
    joint.reset();
    return Change.ABRUPT;
  }

  @Override
  public void persist(State state) {
    moments.persist(state.part("moments"));
    joint.persist(state.part("joint"));
    windows.persist(state.part("windows"));
  }
}

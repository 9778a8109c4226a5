package org.fermiac.core.capability;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Missing data that would make the likelihood easy to maximise, as the EM algorithm needs. A point
 * holds the parameters alone, and the complete data enter only through sufficient statistics.
 */
@Capability("latent variables")
public interface LatentVariables {
  /** The number of sufficient statistics. */
  @Free
  int statistics();

  /**
   * Draws the latent variables given the data and the point, independently of earlier calls, and
   * overwrites the statistics of the completed data.
   */
  void drawStatistics(double[] point, UniformRandomProvider random, double[] statistics);

  /**
   * The log likelihood of the complete data, less any terms that do not depend on the point. It
   * must be linear in the statistics, apart from a constant.
   */
  @Free
  double completeLogLikelihood(double[] point, double[] statistics);

  /** Overwrites the point with the one that maximises {@link #completeLogLikelihood}. */
  @Free
  void maximise(double[] statistics, double[] point);
}

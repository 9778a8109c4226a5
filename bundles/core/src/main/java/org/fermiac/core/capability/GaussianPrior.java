package org.fermiac.core.capability;

/** Says that the prior of {@link PriorAndLikelihood} is this Gaussian. */
@Capability("a Gaussian prior")
public interface GaussianPrior {
  @Free
  double[] priorMean();

  @Free
  double[][] priorCovariance();
}

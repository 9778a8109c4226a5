package org.fermiac.targets.gaussian;

/** A positive definite matrix Σ = L Lᵀ, with the operations that a Gaussian needs of it. */
interface Covariance {
  double sd(int coordinate);

  double logDeterminant();

  /** Replaces z by mean + L z. */
  void colour(double[] z, double[] mean);

  /** Replaces x by Σ⁻¹ x. */
  void solve(double[] x);

  /** A diagonal entry of Σ⁻¹. */
  double precision(int coordinate);

  /** One entry of Σ⁻¹ (point − mean). */
  double pull(int coordinate, double[] point, double[] mean);
}

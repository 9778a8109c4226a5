package org.fermiac.numerics.fit;

import org.apache.commons.rng.UniformRandomProvider;

/** A normalised distribution that can be drawn from, for use by one thread. */
public interface Proposal {
  /** Overwrites the point with a draw, and returns the log density there. */
  double draw(UniformRandomProvider random, double[] point);

  double logDensity(double[] point);

  /** Carries the uniform distribution on the open unit cube to this one, overwriting the point. */
  void fromUnitCube(double[] unit, double[] point);
}

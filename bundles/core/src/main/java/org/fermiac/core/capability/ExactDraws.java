package org.fermiac.core.capability;

import org.apache.commons.rng.UniformRandomProvider;

/** The distribution's own generator. */
@Capability("a generator of exact draws")
@FunctionalInterface
public interface ExactDraws {
  /** Overwrites the point with an independent draw, keeping no state between calls. */
  void draw(UniformRandomProvider random, double[] point);
}

package org.fermiac.core.capability;

import org.fermiac.core.Density;

/** The log density with its gradient. Together they count as one evaluation. */
@Capability("a gradient")
@FunctionalInterface
public interface Gradient {
  /**
   * Returns the log density and overwrites {@code gradient}, which means nothing if the result is
   * −∞. A gradient that is not finite is a numerical failure, as for {@link Density}.
   */
  double logDensity(double[] point, double[] gradient);
}

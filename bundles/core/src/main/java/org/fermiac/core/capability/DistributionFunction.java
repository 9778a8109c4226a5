package org.fermiac.core.capability;

/** The cumulative distribution function of a one-dimensional target's coordinate. */
@Capability("a distribution function")
@FunctionalInterface
public interface DistributionFunction {
  double cumulative(double x);
}

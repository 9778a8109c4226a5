package org.fermiac.core.capability;

/** A map that carries the uniform distribution on the unit cube to the target. */
@Capability("a quantile function")
@FunctionalInterface
public interface QuantileFunction {
  /** Overwrites the point, given one number strictly between 0 and 1 for each coordinate. */
  void quantile(double[] uniforms, double[] point);
}

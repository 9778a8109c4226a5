package org.fermiac.targets.distribution;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;

/**
 * A normalised distribution of one coordinate, with the variable that users see of it. Immutable.
 */
interface Univariate {
  Variable coordinate(String name);

  Variable variable(String name);

  /** The variable's value at a value of the coordinate. */
  double value(double x);

  double lower();

  double upper();

  double logDensity(double x);

  double cumulative(double x);

  double quantile(double u);

  double draw(UniformRandomProvider random);

  Moments moments();

  /** Of a finite variable's states. */
  Optional<double[]> probabilities();

  /** Of a continuous variable. */
  Optional<DoubleUnaryOperator> density();
}

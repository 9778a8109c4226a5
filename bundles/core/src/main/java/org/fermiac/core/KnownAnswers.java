package org.fermiac.core;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * What is known of a model without sampling it. Diagnostics, plots and comparisons see this;
 * samplers cannot. Variables are numbered as in {@link Variables#list()}.
 */
public interface KnownAnswers {
  /** A variable's moments. Those of a finite variable follow from its probabilities. */
  default Optional<Moments> moments(int variable) {
    return Optional.empty();
  }

  /** The probability of each state of a finite variable. */
  default Optional<double[]> probabilities(int variable) {
    return Optional.empty();
  }

  /** The marginal density of a real variable: the density itself, not its logarithm. */
  default Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    return Optional.empty();
  }

  /** The logarithm of the density's integral. */
  default OptionalDouble logEvidence() {
    return OptionalDouble.empty();
  }

  /** The value that a method of point estimation should reach for a variable. */
  default OptionalDouble optimum(int variable) {
    return OptionalDouble.empty();
  }

  /** Other exact results in words, by title, in the order to show them. */
  default Map<String, String> facts() {
    return Map.of();
  }
}

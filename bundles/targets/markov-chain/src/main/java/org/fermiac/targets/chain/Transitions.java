package org.fermiac.targets.chain;

import java.util.Arrays;
import java.util.List;

/** A chain's probabilities. Each matrix is flat, with a row from each state. Nothing is copied. */
final class Transitions {
  private final List<String> states;
  private final double[] initial;
  private final List<double[]> matrices;

  Transitions(List<String> states, double[] initial, List<double[]> matrices) {
    this.states = states;
    this.initial = initial;
    this.matrices = matrices;
  }

  List<String> states() {
    return states;
  }

  double[] initial() {
    return initial;
  }

  /** One matrix for all moves, or one for each. */
  List<double[]> matrices() {
    return matrices;
  }

  /** The matrix of the move into a step, counted from 0. */
  double[] into(int step) {
    return matrices.get(matrices.size() == 1 ? 0 : step - 1);
  }

  boolean isHomogeneous() {
    return matrices.stream().allMatch(matrix -> Arrays.equals(matrix, matrices.get(0)));
  }
}

package org.fermiac.stan.kernels;

import java.util.Arrays;

/** A Runge-Kutta method that is explicit, or implicit with one value on its diagonal. */
final class Tableau {
  /** Dormand and Prince (1980), of order 5. Its error also weighs the slope at the step's end. */
  static final Tableau EXPLICIT =
      new Tableau(
          0,
          5,
          new double[][] {
            {},
            {1.0 / 5},
            {3.0 / 40, 9.0 / 40},
            {44.0 / 45, -56.0 / 15, 32.0 / 9},
            {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
            {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656}
          },
          new double[] {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
          new double[] {
            71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
          });

  /** The L-stable method of order 4 in Hairer and Wanner, Solving ODEs II, section IV.6. */
  static final Tableau IMPLICIT =
      new Tableau(
          0.25,
          4,
          new double[][] {
            {},
            {1.0 / 2},
            {17.0 / 50, -1.0 / 25},
            {371.0 / 1360, -137.0 / 2720, 15.0 / 544},
            {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12}
          },
          new double[] {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12, 1.0 / 4},
          new double[] {-3.0 / 16, -27.0 / 32, 25.0 / 32, 0, 1.0 / 4});

  final double diagonal;

  /** The power of the step to which the estimated error is proportional. */
  final int errorOrder;

  /** The coefficients below the diagonal. */
  final double[][] coefficients;

  final double[] weights;
  final double[] errorWeights;
  final double[] nodes;
  final int stages;

  private Tableau(
      double diagonal,
      int errorOrder,
      double[][] coefficients,
      double[] weights,
      double[] errorWeights) {
    this.diagonal = diagonal;
    this.errorOrder = errorOrder;
    this.coefficients = coefficients;
    this.weights = weights;
    this.errorWeights = errorWeights;
    stages = weights.length;
    nodes =
        Arrays.stream(coefficients)
            .mapToDouble(row -> diagonal + Arrays.stream(row).sum())
            .toArray();
  }
}

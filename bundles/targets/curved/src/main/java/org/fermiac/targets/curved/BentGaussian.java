package org.fermiac.targets.curved;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Conditionals;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.Normalised;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;

/**
 * A distribution whose first coordinate is Normal(0, sd), and whose others are independent and
 * normal given the first.
 */
abstract class BentGaussian
    implements Model,
        Density,
        Gradient,
        Normalised,
        ExactDraws,
        QuantileFunction,
        Conditionals,
        KnownAnswers {
  private static final double QUADRATURE_REACH = 9;
  private static final int QUADRATURE_STEPS = 3000;

  final int dimension;
  final double sd;
  private final Space space;

  BentGaussian(int dimension, double sd) {
    this.dimension = dimension;
    this.sd = sd;
    space = Space.reals("x", dimension);
  }

  abstract double conditionalMean(int coordinate, double first);

  abstract double conditionalSd(double first);

  /** The moments of any coordinate but the first. */
  abstract Moments laterMoments(int coordinate);

  @Override
  public final Space space() {
    return space;
  }

  @Override
  public final Density newDensity() {
    return this;
  }

  @Override
  public final void draw(UniformRandomProvider random, double[] point) {
    Variates.normal(random, point);
    bend(point);
  }

  @Override
  public final void quantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> Normal.quantile(uniforms[i]));
    bend(point);
  }

  /** The first coordinate's conditional has no standard form, so it is in no block. */
  @Override
  public final List<int[]> blocks() {
    return List.of(IntStream.range(1, dimension).toArray());
  }

  @Override
  public final void redraw(int block, double[] point, UniformRandomProvider random) {
    for (int i = 1; i < dimension; i++) {
      point[i] = Variates.normal(random);
    }
    bendLater(point);
  }

  @Override
  public final Optional<Moments> moments(int variable) {
    return Optional.of(variable == 0 ? Moments.normal(0, sd) : laterMoments(variable));
  }

  @Override
  public final Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    return Optional.of(x -> variable == 0 ? normalDensity(x, 0, sd) : laterDensity(variable, x));
  }

  @Override
  public final OptionalDouble logEvidence() {
    return OptionalDouble.of(0);
  }

  /** The first coordinate's log density, with the normal constants of all the coordinates. */
  final double logBase(double first) {
    return -0.5 * first * first / (sd * sd) - Math.log(sd) - dimension * Normal.LOG_SQRT_TWO_PI;
  }

  private void bend(double[] standard) {
    standard[0] *= sd;
    bendLater(standard);
  }

  private void bendLater(double[] point) {
    double scale = conditionalSd(point[0]);
    for (int i = 1; i < dimension; i++) {
      point[i] = conditionalMean(i, point[0]) + scale * point[i];
    }
  }

  /** Integrates the first coordinate out. The trapezoid rule converges very fast on bell shapes. */
  private double laterDensity(int coordinate, double x) {
    double step = 2 * QUADRATURE_REACH * sd / QUADRATURE_STEPS;
    double sum = 0;
    for (int k = 0; k <= QUADRATURE_STEPS; k++) {
      double first = k * step - QUADRATURE_REACH * sd;
      sum +=
          normalDensity(first, 0, sd)
              * normalDensity(x, conditionalMean(coordinate, first), conditionalSd(first));
    }
    return sum * step;
  }

  private static double normalDensity(double x, double mean, double scale) {
    return Math.exp(Normal.logDensity((x - mean) / scale)) / scale;
  }
}

package org.fermiac.targets.ball;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Bounds;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.weights.Probabilities;

/**
 * The indicator of the unit ball. As a prior and a likelihood, the prior is uniform on the cube.
 */
final class BallModel implements Model, KnownAnswers, ExactDraws, Bounds, PriorAndLikelihood {
  private final Space space;
  private final double logCube;

  BallModel(int dimension) {
    space = Space.reals("x", dimension);
    logCube = dimension * Math.log(2);
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return BallModel::logIndicator;
  }

  private static double logIndicator(double[] point) {
    return Vectors.dot(point, point) <= 1 ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  public void draw(UniformRandomProvider random, double[] point) {
    Variates.inBall(random, point);
  }

  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    draw(random, point);
  }

  @Override
  public double lower(int coordinate) {
    return -1;
  }

  @Override
  public double upper(int coordinate) {
    return 1;
  }

  @Override
  public double logLikelihood(double[] point) {
    return logIndicator(point) + logCube;
  }

  @Override
  public double logPrior(double[] point) {
    return Arrays.stream(point).allMatch(x -> Math.abs(x) <= 1)
        ? -logCube
        : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    Arrays.fill(gradient, 0);
    return logPrior(point);
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> 2 * uniforms[i] - 1);
  }

  @Override
  public Optional<Moments> moments(int variable) {
    double variance = 1.0 / (space.dimension() + 2);
    return Optional.of(Moments.central(0, variance, 0, 3 * variance / (space.dimension() + 4)));
  }

  /** A slice through the ball is a ball of one dimension fewer. */
  @Override
  public Optional<DoubleUnaryOperator> marginalDensity(int variable) {
    int rest = space.dimension() - 1;
    double atCentre = Math.exp(logVolume(rest) - logVolume(rest + 1));
    return Optional.of(x -> Math.abs(x) > 1 ? 0 : atCentre * Math.pow(1 - x * x, rest / 2.0));
  }

  @Override
  public OptionalDouble logEvidence() {
    return OptionalDouble.of(logVolume(space.dimension()));
  }

  @Override
  public Map<String, String> facts() {
    double logVolume = logVolume(space.dimension());
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Volume", Probabilities.textOfLog(logVolume));
    facts.put("Share of the cube", Probabilities.textOfLog(logVolume - logCube));
    return facts;
  }

  private static double logVolume(int dimension) {
    return dimension / 2.0 * Math.log(Math.PI) - Gamma.logGamma(dimension / 2.0 + 1);
  }
}

package org.fermiac.numerics.tempering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.State;
import org.fermiac.numerics.fit.Reference;

/** A point with its log prior and log likelihood. Immutable, so resampling need not copy it. */
public final class Particle {
  final double[] point;
  final double logPrior;
  final double logLikelihood;

  Particle(double[] point, double logPrior, double logLikelihood) {
    this.point = point;
    this.logPrior = logPrior;
    this.logLikelihood = logLikelihood;
  }

  /** Draws from the prior, at the cost of one evaluation. */
  public static Particle draw(Reference reference, int dimension, UniformRandomProvider random) {
    double[] point = new double[dimension];
    reference.draw(random, point);
    return at(reference, point);
  }

  /** Keeps the array. Outside the prior's support the likelihood is not evaluated. */
  static Particle at(Reference reference, double[] point) {
    double logPrior = reference.logPrior(point);
    return Double.isFinite(logPrior)
        ? new Particle(point, logPrior, reference.logLikelihood(point))
        : new Particle(point, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** The log of the prior times a positive power of the likelihood. */
  public double logDensity(double power) {
    return logPrior + power * logLikelihood;
  }

  static Particle[] persist(State state, Particle[] particles) {
    double[][] points =
        state.matrix(
            "points", Arrays.stream(particles).map(Particle::point).toArray(double[][]::new));
    double[] logPriors =
        state.reals("logPriors", Arrays.stream(particles).mapToDouble(p -> p.logPrior).toArray());
    double[] logLikelihoods = state.reals("logLikelihoods", logLikelihoods(particles));
    return IntStream.range(0, points.length)
        .mapToObj(n -> new Particle(points[n], logPriors[n], logLikelihoods[n]))
        .toArray(Particle[]::new);
  }

  static double[] logLikelihoods(Particle[] particles) {
    return Arrays.stream(particles).mapToDouble(p -> p.logLikelihood).toArray();
  }
}

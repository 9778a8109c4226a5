package org.fermiac.numerics.tempering;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.State;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.fit.Reference;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.weights.Cloud;

/**
 * Moves a resampled population until it has forgotten where it was, tuning as it goes.
 *
 * <p>Each half of the population moves by a fit to the other half. A fit that included the particle
 * being moved would break invariance, and bias the evidence most on skewed targets.
 */
final class Mutation {
  /** With a gradient, trajectories join in once Crank–Nicolson steps are shorter than this. */
  private static final double SHORT_REACH = 0.4;

  /**
   * Longer steps, accepted less often, decorrelate most particles sooner but leave some stuck in
   * the corners of a skewed target, which biases the evidence low.
   */
  private static final double ACCEPTANCE = 0.45;

  /** The correlation with its origin below which a population has moved enough. */
  private static final double FORGOTTEN = 0.1;

  /** Positions in separate modes stay correlated, so after this many sweeps a stall is accepted. */
  private static final int SWEEPS_BEFORE_STALL = 6;

  private final Reference reference;
  private final int dimension;
  private final Elliptical[] shapes = new Elliptical[2];
  private double reach = 1;
  private double stepSize = 1;
  private Particle[] origins = {};
  private int sweeps;
  private double positionMemory = 1;
  private double likelihoodMemory = 1;

  Mutation(Reference reference, int dimension) {
    this.reference = reference;
    this.dimension = dimension;
    Arrays.fill(shapes, axisAligned(i -> 1));
  }

  private Elliptical axisAligned(IntToDoubleFunction scale) {
    return new MultivariateGaussian(
        new double[dimension],
        Cholesky.diagonal(IntStream.range(0, dimension).mapToDouble(scale).toArray()));
  }

  /** Takes the scale of each coordinate from draws of the prior. */
  void prime(Particle[] particles) {
    Arrays.fill(
        shapes,
        axisAligned(
            i -> {
              double sd = Math.sqrt(Vectors.variance(coordinate(particles, i)));
              return sd > 0 && Double.isFinite(sd) ? sd : 1;
            }));
  }

  /** Fits each half's shape to the weighted particles of the other. */
  void fit(Particle[] particles, double[] weights) {
    for (int half = 0; half < 2; half++) {
      int from = half == 0 ? particles.length / 2 : 0;
      int to = half == 0 ? particles.length : particles.length / 2;
      double[] others = Arrays.copyOfRange(weights, from, to);
      if (Vectors.dot(others, others) > 0) {
        double[][] points =
            Arrays.stream(particles, from, to).map(p -> p.point).toArray(double[][]::new);
        shapes[half] = Cloud.refit(shapes[half], dimension, points, others);
      }
    }
  }

  /** Remembers where a stage's moves start from. */
  void begin(Particle[] particles) {
    origins = particles.clone();
    sweeps = 0;
    positionMemory = 1;
    likelihoodMemory = 1;
  }

  Kernel kernel(int half) {
    return new Kernel(reference, shapes[half], reach, usesGradient() ? stepSize : 0);
  }

  private boolean usesGradient() {
    return reference.hasGradient() && reach < SHORT_REACH;
  }

  /**
   * Moves each particle once, and returns whether that is enough.
   *
   * @param split the number of leading particles that descend from the first half
   */
  boolean sweep(Particle[] particles, int split, double power, UniformRandomProvider random) {
    Kernel[] kernels = {kernel(0), kernel(1)};
    double steps = 0;
    double trajectories = 0;
    for (int n = 0; n < particles.length; n++) {
      Kernel kernel = kernels[n < split ? 0 : 1];
      Particle stepped = kernel.crankNicolson(particles[n], power, random);
      steps += stepped.equals(particles[n]) ? 0 : 1;
      particles[n] = kernel.hamiltonian(stepped, power, random);
      trajectories += particles[n].equals(stepped) ? 0 : 1;
    }
    if (usesGradient()) {
      stepSize = Math.min(1.5, stepSize * Math.exp(2 * (trajectories / particles.length - 0.7)));
    }
    reach = Math.min(1, reach * Math.exp(2.5 * (steps / particles.length - ACCEPTANCE)));
    sweeps++;
    return hasForgotten(particles);
  }

  private boolean hasForgotten(Particle[] particles) {
    double before = positionMemory;
    double noise = 1 / Math.sqrt(particles.length);
    likelihoodMemory =
        correlation(Particle.logLikelihoods(origins), Particle.logLikelihoods(particles));
    positionMemory =
        IntStream.range(0, dimension)
            .mapToDouble(i -> correlation(coordinate(origins, i), coordinate(particles, i)))
            .max()
            .orElse(0);
    boolean stalled = sweeps >= SWEEPS_BEFORE_STALL && before - positionMemory < 0.005;
    // The largest of many noisy correlations is above zero even when nothing is remembered.
    return likelihoodMemory < FORGOTTEN + noise
        && (stalled || positionMemory < FORGOTTEN + noise * Math.sqrt(2 * Math.log(dimension)));
  }

  private static double[] coordinate(Particle[] particles, int i) {
    return Arrays.stream(particles).mapToDouble(p -> p.point[i]).toArray();
  }

  /** Zero where either has no spread. */
  private static double correlation(double[] a, double[] b) {
    double meanA = Vectors.mean(a);
    double meanB = Vectors.mean(b);
    double sum = 0;
    for (int n = 0; n < a.length; n++) {
      sum += (a[n] - meanA) * (b[n] - meanB);
    }
    double spread = Math.sqrt(Vectors.variance(a)) * Math.sqrt(Vectors.variance(b));
    return spread > 0 && Double.isFinite(spread) ? sum / ((a.length - 1) * spread) : 0;
  }

  /** Of the particles when the latest stage's moves began. */
  double[] earlierLogLikelihoods() {
    return Particle.logLikelihoods(origins);
  }

  int sweeps() {
    return sweeps;
  }

  /** The correlation between the particles' log likelihoods now and when the moves began. */
  double memory() {
    return likelihoodMemory;
  }

  void persist(State state) {
    for (int half = 0; half < 2; half++) {
      double[] centre = state.reals("centre" + half, shapes[half].centre());
      shapes[half] =
          new MultivariateGaussian(
              centre,
              Cholesky.ofFactor(state.matrix("factor" + half, shapes[half].scale().toFactor())));
    }
    origins = Particle.persist(state.part("origins"), origins);
    reach = state.real("reach", reach);
    stepSize = state.real("stepSize", stepSize);
    sweeps = state.integer("sweeps", sweeps);
    positionMemory = state.real("positionMemory", positionMemory);
    likelihoodMemory = state.real("likelihoodMemory", likelihoodMemory);
  }
}

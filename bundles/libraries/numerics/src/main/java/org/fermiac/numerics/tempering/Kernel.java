package org.fermiac.numerics.tempering;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.fit.Reference;

/**
 * Moves that leave a tempered density invariant, scaled by a Gaussian fit. The main one is the
 * t-preconditioned Crank–Nicolson step (Grumitt, Karamanis and Seljak 2024), which is an
 * independence sampler when the fit is good and a random walk when it is not. A short Hamiltonian
 * trajectory may follow. Immutable.
 */
public final class Kernel {
  private static final int MAX_LEAPFROG_STEPS = 10;

  private final Reference reference;
  private final Elliptical shape;
  private final double reach;
  private final double stepSize;

  /**
   * Fixes the moves.
   *
   * @param reach from near 0, for small steps, to 1, for independent proposals
   * @param stepSize of the leapfrog in the shape's units; 0 for no trajectory
   */
  Kernel(Reference reference, Elliptical shape, double reach, double stepSize) {
    this.reference = reference;
    this.shape = shape;
    this.reach = reach;
    this.stepSize = stepSize;
  }

  /** The most evaluations that {@link #move} takes. */
  public int cost() {
    return stepSize == 0 ? 1 : 2 + leapfrogSteps();
  }

  /** Moves a particle under this power of the likelihood. It returns the same one if it stays. */
  public Particle move(Particle from, double power, UniformRandomProvider random) {
    return hamiltonian(crankNicolson(from, power, random), power, random);
  }

  Particle crankNicolson(Particle from, double power, UniformRandomProvider random) {
    int d = shape.dimension();
    double freedom = 5 + 2.0 * d;
    double[] z = new double[d];
    shape.whiten(from.point, z);
    double before = freedom + Vectors.dot(z, z);
    double noise = reach * Math.sqrt(before / Variates.chiSquared(random, freedom + d));
    double kept = Math.sqrt(1 - reach * reach);
    for (int i = 0; i < d; i++) {
      z[i] = kept * z[i] + noise * Variates.normal(random);
    }
    // The proposal is reversible for a Student-t, so the ratio is of target to Student-t.
    double correction = 0.5 * (freedom + d) * Math.log((freedom + Vectors.dot(z, z)) / before);
    shape.colour(z);
    return choose(from, Particle.at(reference, z), power, correction, random);
  }

  Particle hamiltonian(Particle from, double power, UniformRandomProvider random) {
    if (stepSize == 0) {
      return from;
    }
    int d = shape.dimension();
    double[] momentum = new double[d];
    double[] force = new double[d];
    Variates.normal(random, momentum);
    double kinetic = 0.5 * Vectors.dot(momentum, momentum);
    double step = stepSize * random.nextDouble(0.3, 1);
    int steps = leapfrogSteps();
    Particle at = withForce(from.point, power, force);
    for (int k = 0; k < steps && Double.isFinite(at.logDensity(power)); k++) {
      Vectors.addScaled(0.5 * step, force, momentum);
      double[] next = momentum.clone();
      shape.scale().multiplyLower(next);
      for (int i = 0; i < d; i++) {
        next[i] = at.point[i] + step * next[i];
      }
      at = withForce(next, power, force);
      Vectors.addScaled(0.5 * step, force, momentum);
    }
    return choose(from, at, power, kinetic - 0.5 * Vectors.dot(momentum, momentum), random);
  }

  private int leapfrogSteps() {
    return (int) Math.min(MAX_LEAPFROG_STEPS, Math.ceil(2 / stepSize));
  }

  /** Evaluates a point, and writes the tempered gradient in the shape's whitened coordinates. */
  private Particle withForce(double[] point, double power, double[] force) {
    double logPrior = reference.logPrior(point, force);
    if (!Double.isFinite(logPrior)) {
      return new Particle(point, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }
    double[] slope = new double[point.length];
    double logLikelihood = reference.logLikelihood(point, slope);
    Vectors.addScaled(power, slope, force);
    shape.scale().multiplyUpper(force);
    return new Particle(point, logPrior, logLikelihood);
  }

  private static Particle choose(
      Particle from, Particle to, double power, double correction, UniformRandomProvider random) {
    double logRatio = to.logDensity(power) - from.logDensity(power) + correction;
    return -Variates.exponential(random) < logRatio ? to : from;
  }
}

package org.fermiac.hamiltonian;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.capability.Gradient;
import org.fermiac.markov.Metric;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/**
 * Dynamics at constant speed, in which the gradient only steers (Robnik et al. 2023), by the
 * two-stage integrator of least error (Omelyan, Mryglod and Folk 2003). A step costs two gradients.
 * The speed is √dimension, so that time has the same scale as for {@link Leapfrog}. It needs at
 * least two dimensions.
 */
public final class Isokinetic implements Integrator {
  private static final double OUTER_SHARE = 0.1931833275037836;
  private static final double LOG_TWO = Math.log(2);

  private final Gradient target;
  private final Metric metric;
  private final double[] velocity;
  private final double speed;

  public Isokinetic(Gradient target, Metric metric) {
    this.target = target;
    this.metric = metric;
    velocity = new double[metric.dimension()];
    speed = Math.sqrt(metric.dimension());
  }

  /** Draws a direction: the momentum is a unit vector. */
  @Override
  public void refresh(PhasePoint point, UniformRandomProvider random) {
    Variates.onSphere(random, point.momentum());
    point.setKineticEnergy(0);
  }

  @Override
  public void step(PhasePoint point, double stepSize) {
    double distance = speed * stepSize;
    steer(point, OUTER_SHARE * distance);
    if (travel(point, distance / 2)) {
      steer(point, (1 - 2 * OUTER_SHARE) * distance);
      if (travel(point, distance / 2)) {
        steer(point, OUTER_SHARE * distance);
      }
    }
  }

  /** Says whether the point is still inside the support. */
  private boolean travel(PhasePoint point, double distance) {
    metric.colour(point.momentum(), velocity);
    Vectors.addScaled(distance, velocity, point.position());
    point.evaluate(target, metric);
    return point.logDensity() > Double.NEGATIVE_INFINITY;
  }

  /**
   * The exact turn under a constant force, written in exp(−δ) so that a steep slope cannot
   * overflow.
   */
  private void steer(PhasePoint point, double distance) {
    double[] direction = point.momentum();
    double[] force = point.force();
    double strength = Math.copySign(Vectors.norm(force), distance);
    if (strength == 0) {
      return;
    }
    int freedom = direction.length - 1;
    double delta = distance * strength / freedom;
    double decay = Math.exp(-delta);
    double along = Vectors.dot(direction, force) / strength;
    Vectors.scale(2 * decay, direction);
    Vectors.addScaled((1 - decay) * (1 + decay + along * (1 - decay)) / strength, force, direction);
    Vectors.scale(1 / Vectors.norm(direction), direction);
    double gain = delta - LOG_TWO + Math.log(1 + along + (1 - along) * decay * decay);
    point.setKineticEnergy(point.kineticEnergy() + freedom * gain);
  }
}

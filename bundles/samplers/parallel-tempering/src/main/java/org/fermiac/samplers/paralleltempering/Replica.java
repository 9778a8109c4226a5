package org.fermiac.samplers.paralleltempering;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.markov.Kernel;
import org.fermiac.markov.Site;

/** A point that travels up and down the ladder. As a density, it is that of the rung it is on. */
final class Replica implements Density {
  private final Bridge bridge;
  private final Site site;
  private final double[] lastPoint;
  private double lastLogLikelihood;
  private double logLikelihood;
  private double beta = 1;

  /** Whether it has been at the reference since it was last at the target. */
  private boolean fresh;

  Replica(Bridge bridge, double[] start) {
    this.bridge = bridge;
    lastPoint = new double[start.length];
    site = new Site(start, point -> 0);
    place(start);
  }

  void place(double[] point) {
    logLikelihood = bridge.logLikelihood(point);
    site.moveTo(point, bridge.logReference(point) + beta * logLikelihood);
  }

  /** Takes an independent draw from the reference. */
  void redraw(UniformRandomProvider random) {
    bridge.drawReference(random, lastPoint);
    place(lastPoint);
    fresh = true;
  }

  void explore(double newBeta, Kernel explorer, Output out) {
    setBeta(newBeta);
    System.arraycopy(site.position(), 0, lastPoint, 0, lastPoint.length);
    lastLogLikelihood = logLikelihood;
    explorer.move(site, this, out);
    noteMove();
  }

  /** Changes the temperature, which costs no evaluation. */
  void setBeta(double newBeta) {
    beta = newBeta;
    site.moveTo(site.position(), bridge.logReference(site.position()) + beta * logLikelihood);
  }

  @Override
  public double logDensity(double[] point) {
    noteMove();
    double logReference = bridge.logReference(point);
    if (!(logReference > Double.NEGATIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    System.arraycopy(point, 0, lastPoint, 0, lastPoint.length);
    lastLogLikelihood = bridge.logLikelihood(point);
    return logReference + beta * lastLogLikelihood;
  }

  /**
   * A kernel only ever moves to the point it has just evaluated, whose likelihood is thus known.
   */
  private void noteMove() {
    if (Arrays.equals(lastPoint, site.position())) {
      logLikelihood = lastLogLikelihood;
    }
  }

  /**
   * Notes that it is at the target, and says whether it has come all the way from the reference.
   */
  boolean arrive() {
    boolean arrived = fresh;
    fresh = false;
    return arrived;
  }

  Site site() {
    return site;
  }

  double logLikelihood() {
    return logLikelihood;
  }

  void persist(State state) {
    site.persist(state);
    logLikelihood = state.real("logLikelihood", logLikelihood);
    fresh = state.flag("fresh", fresh);
  }
}

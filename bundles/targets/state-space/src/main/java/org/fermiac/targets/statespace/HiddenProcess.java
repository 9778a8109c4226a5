package org.fermiac.targets.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.capability.StateSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Variates;

/**
 * An autoregression seen through observations, in the form that filters use. A point holds the
 * unknown parameters and then the standardised innovations, which also suits gradient methods.
 */
final class HiddenProcess implements StateSpace {
  final Series series;
  final Observation observation;
  final List<Parameter> unknown;
  private final Map<Parameter, Double> fixed;

  /** Each parameter that is not fixed is unknown. */
  HiddenProcess(Series series, Observation observation, Map<Parameter, Double> fixed) {
    this.series = series;
    this.observation = observation;
    this.fixed = Map.copyOf(fixed);
    unknown = Arrays.stream(Parameter.values()).filter(p -> !fixed.containsKey(p)).toList();
  }

  /** Takes the unconstrained parameters, or a whole point, which starts with them. */
  Autoregression dynamics(double[] free) {
    return new Autoregression(
        value(Parameter.MU, free), value(Parameter.PHI, free), value(Parameter.SIGMA, free));
  }

  private double value(Parameter parameter, double[] free) {
    Double given = fixed.get(parameter);
    return given != null ? given : parameter.constrain(free[unknown.indexOf(parameter)]);
  }

  double[] path(double[] point) {
    double[] path = new double[times()];
    dynamics(point).path(point, parameters(), path);
    return path;
  }

  @Override
  public int parameters() {
    return unknown.size();
  }

  @Override
  public int times() {
    return series.length();
  }

  @Override
  public int stateDimension() {
    return 1;
  }

  @Override
  public double logParameterPrior(double[] parameters) {
    return IntStream.range(0, parameters())
        .mapToDouble(i -> unknown.get(i).logPrior(parameters[i]))
        .sum();
  }

  @Override
  public void drawInitial(double[] parameters, double[] particles, UniformRandomProvider random) {
    Arrays.fill(particles, dynamics(parameters).mu());
    propagate(parameters, 0, particles, random);
  }

  @Override
  public void propagate(
      double[] parameters, int time, double[] particles, UniformRandomProvider random) {
    Autoregression dynamics = dynamics(parameters);
    double sd = dynamics.sd(time);
    for (int n = 0; n < particles.length; n++) {
      particles[n] = dynamics.expected(particles[n]) + sd * Variates.normal(random);
    }
  }

  @Override
  public void logObservation(double[] parameters, int time, double[] particles, double[] into) {
    boolean seen = series.has(time);
    double y = series.at(time);
    for (int n = 0; n < particles.length; n++) {
      into[n] = seen ? observation.logDensity(y, particles[n]) : 0;
    }
  }

  @Override
  public void logTransition(
      double[] parameters, int time, double[] from, double[] to, double[] into) {
    Autoregression dynamics = dynamics(parameters);
    double logSigma = Math.log(dynamics.sigma());
    for (int n = 0; n < from.length; n++) {
      into[n] =
          Normal.logDensity((to[n] - dynamics.expected(from[n])) / dynamics.sigma()) - logSigma;
    }
  }

  @Override
  public void logLookAhead(double[] parameters, int time, double[] particles, double[] into) {
    Autoregression dynamics = dynamics(parameters);
    for (int n = 0; n < particles.length; n++) {
      into[n] =
          series.has(time)
              ? observation.logPredictive(
                  series.at(time), dynamics.expected(particles[n]), dynamics.sigma())
              : 0;
    }
  }

  @Override
  public void toPoint(double[] parameters, double[] path, double[] point) {
    System.arraycopy(parameters, 0, point, 0, parameters());
    dynamics(parameters).innovations(path, point, parameters());
  }

  @Override
  public void fromPoint(double[] point, double[] parameters, double[] path) {
    System.arraycopy(point, 0, parameters, 0, parameters());
    dynamics(point).path(point, parameters(), path);
  }
}

package org.fermiac.targets.eightschools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.core.Density;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;

/**
 * The coordinates are mu, log tau, and for each school its effect or that effect's standard score.
 */
final class EightSchools implements Model, Density, Gradient, PriorAndLikelihood, Variables {
  static final int SCHOOLS = 8;

  /** Of the priors of both mu and tau. */
  static final double PRIOR_SCALE = 5;

  // Rubin's (1981) estimates and standard errors, rounded as in Bayesian Data Analysis.
  private static final double[] ESTIMATES = {28, 8, -3, 7, -1, 1, 18, 12};
  private static final double[] ERRORS = {15, 10, 16, 11, 9, 11, 10, 18};

  private final boolean centred;

  EightSchools(boolean centred) {
    this.centred = centred;
  }

  static double estimate(int school) {
    return ESTIMATES[school];
  }

  static double error(int school) {
    return ERRORS[school];
  }

  /** The density of the logarithm of a half-Cauchy variable. */
  static double logPriorOfLogTau(double logTau) {
    double u = logTau - Math.log(PRIOR_SCALE);
    return Math.log(2 / Math.PI) + u - LogSpace.log1pExp(2 * u);
  }

  private static Space named(String scale, String effects) {
    return Space.reals(
        Stream.concat(
                Stream.of("mu", scale),
                Space.reals(effects, SCHOOLS).coordinates().stream().map(Variable::name))
            .toList());
  }

  @Override
  public Space space() {
    return named("log(tau)", centred ? "theta" : "z");
  }

  @Override
  public Density newDensity() {
    return this;
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == KnownAnswers.class
        ? Optional.of(capability.cast(new SchoolAnswers()))
        : Model.super.as(capability);
  }

  @Override
  public double logDensity(double[] point) {
    return logPrior(point) + logLikelihood(point);
  }

  @Override
  public double logDensity(double[] point, double[] gradient) {
    double logPrior = logPrior(point, gradient);
    double tau = Math.exp(point[1]);
    for (int j = 0; j < SCHOOLS; j++) {
      double pull = (ESTIMATES[j] - effect(point, tau, j)) / (ERRORS[j] * ERRORS[j]);
      gradient[2 + j] += centred ? pull : pull * tau;
      if (!centred) {
        gradient[0] += pull;
        gradient[1] += pull * tau * point[2 + j];
      }
    }
    return logPrior + logLikelihood(point);
  }

  private double effect(double[] point, double tau, int school) {
    return centred ? point[2 + school] : point[0] + tau * point[2 + school];
  }

  @Override
  public double logLikelihood(double[] point) {
    double tau = Math.exp(point[1]);
    double sum = 0;
    double scales = 1;
    for (int j = 0; j < SCHOOLS; j++) {
      sum += Normal.logDensity((ESTIMATES[j] - effect(point, tau, j)) / ERRORS[j]);
      scales *= ERRORS[j];
    }
    return sum - Math.log(scales);
  }

  @Override
  public double logPrior(double[] point) {
    return logPrior(point, new double[point.length]);
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    double sum =
        Normal.logDensity(point[0] / PRIOR_SCALE)
            - Math.log(PRIOR_SCALE)
            + logPriorOfLogTau(point[1]);
    gradient[0] = -point[0] / (PRIOR_SCALE * PRIOR_SCALE);
    gradient[1] = 1 - 2 * LogSpace.logistic(2 * (point[1] - Math.log(PRIOR_SCALE)));
    double scale = centred ? Math.exp(point[1]) : 1;
    for (int j = 2; j < point.length; j++) {
      double z = centred ? (point[j] - point[0]) / scale : point[j];
      sum += Normal.logDensity(z);
      gradient[j] = -z / scale;
      if (centred) {
        sum -= point[1];
        gradient[0] += z / scale;
        gradient[1] += z * z - 1;
      }
    }
    return sum;
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    double tau = PRIOR_SCALE * Math.tan(0.5 * Math.PI * uniforms[1]);
    point[0] = PRIOR_SCALE * Normal.quantile(uniforms[0]);
    point[1] = Math.log(tau);
    for (int j = 2; j < point.length; j++) {
      double z = Normal.quantile(uniforms[j]);
      point[j] = centred ? point[0] + tau * z : z;
    }
  }

  @Override
  public List<Variable> list() {
    return named("tau", "theta").coordinates();
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> constrain(point, values);
  }

  private void constrain(double[] point, double[] values) {
    values[0] = point[0];
    values[1] = Math.exp(point[1]);
    for (int j = 0; j < SCHOOLS; j++) {
      values[2 + j] = effect(point, values[1], j);
    }
  }

  @Override
  public void assign(Space space, Map<String, Double> given, double[] point) {
    double[] values = new double[point.length];
    constrain(point, values);
    Variables.super.assign(named("tau", "theta"), given, values);
    if (!(values[1] > 0)) {
      throw new InputException("tau must start above 0, not at " + values[1] + ".");
    }
    point[0] = values[0];
    point[1] = Math.log(values[1]);
    for (int j = 2; j < point.length; j++) {
      point[j] = centred ? values[j] : (values[j] - values[0]) / values[1];
    }
  }
}

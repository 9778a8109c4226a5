package org.fermiac.targets.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.GaussianPrior;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.core.capability.StateSpace;
import org.fermiac.numerics.Normal;

/** The joint posterior of a hidden process's parameters and path. Its prior is Gaussian. */
final class HiddenModel implements Model, Density, Gradient, PriorAndLikelihood, GaussianPrior {
  private final HiddenProcess process;
  private final String stateName;
  private final Supplier<Optional<KalmanAnswers>> answers;
  private final Space space;
  private final double[] means;
  private final double[] sds;

  HiddenModel(HiddenProcess process, String stateName, Supplier<Optional<KalmanAnswers>> answers) {
    this.process = process;
    this.stateName = stateName;
    this.answers = answers;
    space = HiddenVariables.named(process, Parameter::coordinateName, "z");
    means = new double[space.dimension()];
    sds = new double[space.dimension()];
    Arrays.setAll(means, i -> i < process.parameters() ? process.unknown.get(i).priorMean : 0);
    Arrays.setAll(sds, i -> i < process.parameters() ? process.unknown.get(i).priorSd : 1);
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return this;
  }

  @Override
  public Variables variables() {
    return new HiddenVariables(process, stateName);
  }

  @Override
  public List<Finding> findings() {
    return process.series.findings();
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    if (capability == ExactDraws.class) {
      return answers.get().flatMap(KalmanAnswers::exactDraws).map(capability::cast);
    }
    if (capability == KnownAnswers.class) {
      return answers.get().map(capability::cast);
    }
    return capability == StateSpace.class
        ? Optional.of(capability.cast(process))
        : Model.super.as(capability);
  }

  @Override
  public double logDensity(double[] point) {
    return logPrior(point) + logLikelihood(point);
  }

  /** Carries the derivative with respect to each state backwards through the recursion. */
  @Override
  public double logDensity(double[] point, double[] gradient) {
    double logPrior = logPrior(point, gradient);
    Autoregression dynamics = process.dynamics(point);
    double[] path = process.path(point);
    double mu = dynamics.mu();
    double phi = dynamics.phi();
    int first = process.parameters();
    double adjoint = 0;
    double byMu = 0;
    double byPhi = 0;
    double bySigma = 0;
    for (int t = path.length - 1; t >= 0; t--) {
      double own =
          process.series.has(t) ? process.observation.slope(process.series.at(t), path[t]) : 0;
      adjoint = own + phi * adjoint;
      gradient[first + t] += adjoint * dynamics.sd(t);
      byMu += own;
      bySigma += own * (path[t] - mu);
      byPhi += adjoint * (t == 0 ? phi * (path[0] - mu) : (1 - phi * phi) * (path[t - 1] - mu));
    }
    for (int i = 0; i < first; i++) {
      gradient[i] +=
          switch (process.unknown.get(i)) {
            case MU -> byMu;
            case PHI -> byPhi;
            case SIGMA -> bySigma;
          };
    }
    return logPrior + logLikelihoodOf(path);
  }

  @Override
  public double logLikelihood(double[] point) {
    return logLikelihoodOf(process.path(point));
  }

  private double logLikelihoodOf(double[] path) {
    double sum = 0;
    for (int t = 0; t < path.length; t++) {
      sum +=
          process.series.has(t) ? process.observation.logDensity(process.series.at(t), path[t]) : 0;
    }
    return sum;
  }

  @Override
  public double logPrior(double[] point) {
    double sum = process.logParameterPrior(point);
    for (int i = process.parameters(); i < point.length; i++) {
      sum += Normal.logDensity(point[i]);
    }
    return sum;
  }

  @Override
  public double logPrior(double[] point, double[] gradient) {
    Arrays.setAll(gradient, i -> (means[i] - point[i]) / (sds[i] * sds[i]));
    return logPrior(point);
  }

  @Override
  public void priorQuantile(double[] uniforms, double[] point) {
    Arrays.setAll(point, i -> means[i] + sds[i] * Normal.quantile(uniforms[i]));
  }

  @Override
  public double[] priorMean() {
    return means.clone();
  }

  @Override
  public double[][] priorCovariance() {
    double[][] covariance = new double[sds.length][sds.length];
    for (int i = 0; i < sds.length; i++) {
      covariance[i][i] = sds[i] * sds[i];
    }
    return covariance;
  }
}

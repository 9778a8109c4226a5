package org.fermiac.targets.regression;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.core.capability.GaussianPrior;
import org.fermiac.core.capability.Gradient;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;

/** Logistic regression with independent Normal(0, priorSd) priors. */
final class LogisticModel implements Model, GaussianPrior, Variables {
  private final Design design;
  private final double priorSd;
  private final double[][] newRows;
  private final double[][][] blocks;
  private final Space space;
  private final List<Variable> variables;

  LogisticModel(Design design, BitSet successes, double priorSd, double[][] newRows) {
    this.design = design;
    this.priorSd = priorSd;
    this.newRows = newRows;
    blocks = LogisticLikelihood.arrange(design.matrix(), successes);
    space = Space.reals(design.names());
    variables =
        Stream.concat(
                space.coordinates().stream(),
                Space.reals("p", newRows.length).coordinates().stream())
            .toList();
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return new Posterior();
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public List<Finding> findings() {
    return design.findings();
  }

  /** Each predictor starts with an effect of up to 2 in log odds for each standard deviation. */
  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    double atCentre = random.nextDouble(-2, 2);
    for (int j = 1; j < point.length; j++) {
      // A column far from zero needs a large intercept to offset it, which the prior limits.
      double scale = Math.max(design.spread(j), Math.max(1, Math.abs(design.centre(j))) / priorSd);
      point[j] = random.nextDouble(-2, 2) / scale;
      atCentre -= point[j] * design.centre(j);
    }
    point[0] = atCentre;
  }

  @Override
  public double[] priorMean() {
    return new double[space.dimension()];
  }

  @Override
  public double[][] priorCovariance() {
    double[][] covariance = new double[space.dimension()][space.dimension()];
    for (int j = 0; j < covariance.length; j++) {
      covariance[j][j] = priorSd * priorSd;
    }
    return covariance;
  }

  @Override
  public List<Variable> list() {
    return variables;
  }

  @Override
  public int parameters() {
    return space.dimension();
  }

  @Override
  public boolean areCoordinates() {
    return newRows.length == 0;
  }

  @Override
  public Mapper newMapper() {
    return (point, random, values) -> {
      System.arraycopy(point, 0, values, 0, point.length);
      for (int i = 0; i < newRows.length; i++) {
        values[point.length + i] = LogSpace.logistic(Vectors.dot(newRows[i], point));
      }
    };
  }

  private final class Posterior implements Density, Gradient, PriorAndLikelihood {
    private final LogisticLikelihood likelihood = new LogisticLikelihood(blocks);
    private final double precision = 1 / (priorSd * priorSd);
    private final double logPeak =
        -space.dimension() * (Normal.LOG_SQRT_TWO_PI + Math.log(priorSd));

    @Override
    public double logDensity(double[] point) {
      return logPrior(point) + likelihood.value(point);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      return logPrior(point, gradient) + likelihood.addGradient(point, gradient);
    }

    @Override
    public double logLikelihood(double[] point) {
      return likelihood.value(point);
    }

    @Override
    public double logPrior(double[] point) {
      return logPeak - precision * Vectors.dot(point, point) / 2;
    }

    @Override
    public double logPrior(double[] point, double[] gradient) {
      for (int j = 0; j < point.length; j++) {
        gradient[j] = -precision * point[j];
      }
      return logPrior(point);
    }

    @Override
    public void priorQuantile(double[] uniforms, double[] point) {
      for (int j = 0; j < point.length; j++) {
        point[j] = priorSd * Normal.quantile(uniforms[j]);
      }
    }
  }
}

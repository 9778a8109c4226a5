package org.fermiac.targets.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variable;
import org.fermiac.core.Variables;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;

/** Conjugate linear regression. Samplers move in the coefficients and log σ; users see σ. */
final class LinearModel implements Model, Variables {
  static final String SIGMA = "sigma";
  private static final double NOTABLE_PRIOR_SHARE = 0.25;

  private final LinearDensity density;
  private final LinearPosterior posterior;
  private final double[][] newRows;
  private final int coefficients;
  private final Space space;
  private final List<Variable> variables;
  private final List<Finding> findings;

  LinearModel(Design design, double priorSd, NoiseVariance noisePrior, double[][] newRows) {
    this.newRows = newRows;
    coefficients = design.names().size();
    int[] rows = design.rows().toArray();
    LeastSquares data = new LeastSquares(coefficients);
    for (int i = 0; i < rows.length; i++) {
      data.add(design.matrix()[i], Predictor.finite(design.outcome(), rows[i]));
    }
    density = new LinearDensity(data, rows.length, priorSd, noisePrior);
    posterior = new LinearPosterior(data, rows.length, priorSd, noisePrior);
    space = Space.reals(Stream.concat(design.names().stream(), Stream.of("log(sigma)")).toList());
    variables = new ArrayList<>(space.coordinates());
    variables.set(coefficients, Variable.real(SIGMA));
    variables.addAll(Space.reals("y", newRows.length).coordinates());
    findings = new ArrayList<>(design.findings());
    double share = posterior.priorShareOfNoise(data);
    if (share > NOTABLE_PRIOR_SHARE) {
      findings.add(
          Finding.warning(
                  "sigma: the prior, not the residuals, accounts for "
                      + Math.round(100 * share)
                      + "% of the noise variance, which widens every interval. Raise prior-sd or"
                      + " lower prior-scale to suit the units of the data.")
              .about(List.of(SIGMA)));
    }
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public Density newDensity() {
    return density;
  }

  @Override
  public Variables variables() {
    return this;
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability.isInstance(posterior)
        ? Optional.of(capability.cast(posterior))
        : Model.super.as(capability);
  }

  @Override
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /**
   * The data may be in any units, so starts are the posterior's own spread, made three times wider.
   */
  @Override
  public void disperse(UniformRandomProvider random, double[] point) {
    double[] centre = new double[point.length];
    Arrays.fill(centre, 0.5);
    posterior.quantile(centre, centre);
    posterior.draw(random, point);
    Arrays.setAll(point, j -> centre[j] + 3 * (point[j] - centre[j]));
  }

  @Override
  public List<Variable> list() {
    return Collections.unmodifiableList(variables);
  }

  @Override
  public int parameters() {
    return coefficients + 1;
  }

  @Override
  public void assign(Space coordinates, Map<String, Double> values, double[] point) {
    Map<String, Double> others = new HashMap<>(values);
    Double sigma = others.remove(SIGMA);
    if (sigma != null) {
      if (!(sigma > 0)) {
        throw new InputException("sigma must start above 0, not at " + sigma + ".");
      }
      point[coefficients] = Math.log(sigma);
    }
    Variables.super.assign(coordinates, others, point);
  }

  @Override
  public Mapper newMapper() {
    double[] beta = new double[coefficients];
    return (point, random, values) -> {
      System.arraycopy(point, 0, beta, 0, coefficients);
      System.arraycopy(point, 0, values, 0, coefficients);
      double sigma = Math.exp(point[coefficients]);
      values[coefficients] = sigma;
      for (int i = 0; i < newRows.length; i++) {
        values[coefficients + 1 + i] =
            Vectors.dot(newRows[i], beta) + sigma * Variates.normal(random);
      }
    };
  }
}

package org.fermiac.numerics.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.Elliptical;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.linear.Cholesky;
import org.fermiac.numerics.weights.Weights;

/** A normalised mixture of Gaussian or Student-t distributions, for use by one thread. */
public final class Mixture implements Proposal {
  private final List<Elliptical> components;
  private final double[] weights;
  private final double[] scratch;

  /** Takes one positive weight for each component. They need not sum to one. */
  public Mixture(List<? extends Elliptical> components, double[] weights) {
    this.components = List.copyOf(components);
    this.weights = weights.clone();
    Vectors.scale(1 / Arrays.stream(weights).sum(), this.weights);
    scratch = new double[components.get(0).dimension()];
  }

  /** A single Student-t, which is Gaussian if its degrees of freedom are infinite. */
  public static Mixture of(double degreesOfFreedom, double[] centre, Cholesky scale) {
    return new Mixture(List.of(elliptical(degreesOfFreedom, centre, scale)), new double[] {1});
  }

  static Elliptical elliptical(double degreesOfFreedom, double[] centre, Cholesky scale) {
    return Double.isFinite(degreesOfFreedom)
        ? new MultivariateStudentT(degreesOfFreedom, centre, scale)
        : new MultivariateGaussian(centre, scale);
  }

  public List<Elliptical> components() {
    return components;
  }

  @Override
  public double draw(UniformRandomProvider random, double[] point) {
    if (weights.length == 1) {
      return components.get(0).draw(random, point);
    }
    components.get(Weights.choose(random, weights)).draw(random, point);
    return logDensity(point);
  }

  @Override
  public double logDensity(double[] point) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < weights.length; k++) {
      double term = Math.log(weights[k]) + components.get(k).logDensity(point, scratch);
      sum = k == 0 ? term : LogSpace.logSumExp(sum, term);
    }
    return sum;
  }

  @Override
  public void fromUnitCube(double[] unit, double[] point) {
    System.arraycopy(unit, 0, scratch, 0, scratch.length);
    int k = 0;
    while (k < weights.length - 1 && scratch[0] > weights[k]) {
      scratch[0] -= weights[k++];
    }
    scratch[0] = Math.min(scratch[0] / weights[k], Math.nextDown(1.0));
    components.get(k).fromUnitCube(scratch, point);
  }

  /** The same mixture with each component wider by a factor. */
  public Mixture scaled(double factor) {
    List<Elliptical> wider = new ArrayList<>();
    for (Elliptical component : components) {
      double[][] rows = component.scale().toFactor();
      Arrays.stream(rows).forEach(row -> Vectors.scale(factor, row));
      double freedom =
          component instanceof MultivariateStudentT t
              ? t.degreesOfFreedom()
              : Double.POSITIVE_INFINITY;
      wider.add(elliptical(freedom, component.centre(), Cholesky.ofFactor(rows)));
    }
    return new Mixture(wider, weights);
  }

  /** One distribution that spans all the components, however little weight some have. */
  public Elliptical enclosing(double degreesOfFreedom) {
    if (weights.length == 1) {
      return elliptical(degreesOfFreedom, components.get(0).centre(), components.get(0).scale());
    }
    double share = 1.0 / weights.length;
    double[] centre = new double[scratch.length];
    components.forEach(component -> Vectors.addScaled(share, component.centre(), centre));
    double[][] spread = new double[centre.length][centre.length];
    for (Elliptical component : components) {
      double[] offset = component.centre();
      Vectors.addScaled(-1, centre, offset);
      double[][] own = component.scale().toMatrix();
      for (int i = 0; i < centre.length; i++) {
        Vectors.addScaled(share, own[i], spread[i]);
        Vectors.addScaled(share * offset[i], offset, spread[i]);
      }
    }
    return elliptical(degreesOfFreedom, centre, Cholesky.regularised(spread));
  }
}

package org.fermiac.check;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.Variables;
import org.fermiac.diagnosis.Words;

/** Turns a point into the model's variables followed by its log density. It is for one thread. */
final class Observer {
  private final Space space;
  private final Density density;
  private final Variables.Mapper mapper;
  private final UniformRandomProvider random;
  private final double[] variables;
  private final double[] observed;

  Observer(Model model, UniformRandomProvider random) {
    this.random = random;
    space = model.space();
    density = model.newDensity();
    mapper = model.variables().newMapper();
    variables = new double[model.variables().list().size()];
    observed = new double[variables.length + 1];
  }

  /** The log density, with any numerical failure as −∞. */
  static double logDensity(Density density, double[] point) {
    try {
      double logDensity = density.logDensity(point);
      return logDensity < Double.POSITIVE_INFINITY ? logDensity : Double.NEGATIVE_INFINITY;
    } catch (ArithmeticException failure) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  int logDensityIndex() {
    return variables.length;
  }

  /** Returns an array that the next call overwrites. */
  double[] observe(double[] point) {
    for (int i = 0; i < point.length; i++) {
      int states = space.states(i);
      if (!Double.isFinite(point[i])
          || (states > 0
              && (point[i] < 0 || point[i] >= states || point[i] != Math.rint(point[i])))) {
        throw new Fault(
            "A draw has "
                + space.coordinates().get(i).name()
                + " = "
                + point[i]
                + ", which is not in the space. A gradient means nothing where the log density is −∞, and a test such as \"reject if u > ratio\" accepts a NaN.");
      }
    }
    mapper.map(point, random, variables);
    System.arraycopy(variables, 0, observed, 0, variables.length);
    observed[variables.length] = logDensity(density, point);
    return observed;
  }

  /** As {@link #observe}, for a draw that claims to come from the target. */
  double[] observeInside(double[] point) {
    if (observe(point)[variables.length] == Double.NEGATIVE_INFINITY) {
      throw new Fault(
          "A draw lies where the density is zero or NaN, at "
              + Arrays.stream(point)
                  .limit(6)
                  .mapToObj(Words::number)
                  .collect(Collectors.joining(", ", "(", ")"))
              + ". Such a proposal must be rejected, or given weight zero. Note that −∞ minus −∞ is NaN, and that every comparison with NaN is false.");
    }
    return observed;
  }
}

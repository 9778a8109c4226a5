package org.fermiac.contract;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Vectors;

/** The known optimum of an approximation, where the target is itself Gaussian. */
final class BestGaussian {
  private BestGaussian() {}

  /**
   * The variances that the pair should give, with NaN for the true one. A mean-field fit has the
   * conditional variances; any richer one is exact.
   *
   * @return empty if the optimum is not known
   */
  static Optional<IntToDoubleFunction> variances(Pair pair) {
    Optional<Gradient> gradient = pair.model().as(Gradient.class);
    int d = pair.model().space().dimension();
    if (gradient.isEmpty() || !isLinear(gradient.get(), d)) {
      return Optional.empty();
    }
    if (!pair.settings().effective().containsValue("mean-field")) {
      return Optional.of(variable -> Double.NaN);
    }
    if (!pair.model().variables().areCoordinates()) {
      return Optional.empty();
    }
    return Optional.of(
        i -> {
          double[] unit = new double[d];
          unit[i] = 1;
          return 1 / (slope(gradient.get(), new double[d])[i] - slope(gradient.get(), unit)[i]);
        });
  }

  private static boolean isLinear(Gradient gradient, int d) {
    double[] near = IntStream.range(0, d).mapToDouble(i -> 0.3 + Math.sin(i) / 4).toArray();
    double[] bend = slope(gradient, new double[d]);
    double size = Vectors.norm(slope(gradient, near));
    Vectors.addScaled(-20.0 / 19, slope(gradient, near), bend);
    Vectors.scale(20, near);
    Vectors.addScaled(1.0 / 19, slope(gradient, near), bend);
    return Vectors.norm(bend) < 1e-9 * size;
  }

  private static double[] slope(Gradient gradient, double[] point) {
    double[] slope = new double[point.length];
    if (!Double.isFinite(gradient.logDensity(point, slope))) {
      Arrays.fill(slope, Double.NaN);
    }
    return slope;
  }
}

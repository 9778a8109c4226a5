package org.fermiac.targets.ising;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fermiac.core.Moments;
import org.fermiac.numerics.LogSpace;

/** Kaufman's (1949) partition function of a finite periodic lattice with no field. */
record Torus(Lattice lattice) {
  double logPartitionFunction() {
    return logPartitionFunction(lattice.coupling());
  }

  /**
   * The cumulants of the bond sum are derivatives of log Z, taken here by five-point differences.
   */
  Moments energy() {
    double sites = lattice.sites();
    // Near the critical point log Z bends on a scale of one over the side.
    double step = 0.01 / Math.max(lattice.rows(), lattice.columns());
    double[] f = new double[5];
    Arrays.setAll(f, i -> logPartitionFunction(lattice.coupling() + (i - 2) * step));
    double first = (f[0] - 8 * f[1] + 8 * f[3] - f[4]) / (12 * step);
    double second = (16 * (f[1] + f[3]) - 30 * f[2] - f[0] - f[4]) / (12 * step * step);
    double rounding = 1e3 * Math.ulp(f[2]) / (step * step);
    return Moments.exact(
        -first / sites, second > rounding ? second / (sites * sites) : Double.NaN, Double.NaN);
  }

  private double logPartitionFunction(double coupling) {
    double sinh = Math.sinh(2 * coupling);
    int columns = lattice.columns();
    // Z sums four products, of 2 cosh and of 2 sinh, over the even and over the odd modes.
    double[] logCoshProduct = new double[2];
    double[] tanhProduct = {1, 1};
    for (int mode = 0; mode < 2 * columns; mode++) {
      double gamma =
          mode == 0
              ? 2 * coupling + Math.log(Math.tanh(coupling))
              : FastMath.acosh(sinh + 1 / sinh - Math.cos(Math.PI * mode / columns));
      double half = lattice.rows() * gamma / 2;
      logCoshProduct[mode % 2] += LogSpace.logSumExp(half, -half);
      tanhProduct[mode % 2] *= Math.tanh(half);
    }
    return lattice.sites() / 2.0 * Math.log(2 * sinh)
        - Math.log(2)
        + LogSpace.logSumExp(
            logCoshProduct[0] + Math.log1p(tanhProduct[0]),
            logCoshProduct[1] + Math.log1p(tanhProduct[1]));
  }
}

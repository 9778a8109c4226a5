package org.fermiac.numerics.fit;

import java.util.Arrays;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.linear.Cholesky;
import org.jspecify.annotations.Nullable;

/** Coordinates z in which a density is well scaled: a step is {@code widths × (L z)}. */
final class Frame {
  private final double[] widths;
  private final @Nullable Cholesky factor;

  /** Takes a null factor for axes that are only stretched. */
  Frame(double[] widths, @Nullable Cholesky factor) {
    this.widths = widths;
    this.factor = factor;
  }

  double[] locate(double[] origin, double[] z) {
    double[] point = z.clone();
    if (factor != null) {
      factor.multiplyLower(point);
    }
    Arrays.setAll(point, i -> origin[i] + widths[i] * point[i]);
    return point;
  }

  /** Turns a gradient in the target's coordinates into one in z. */
  void pullBack(double[] gradient) {
    Arrays.setAll(gradient, i -> gradient[i] * widths[i]);
    if (factor != null) {
      factor.multiplyUpper(gradient);
    }
  }

  /** The covariance of points whose z is standard normal. */
  Cholesky covariance() {
    if (factor == null) {
      return Cholesky.diagonal(widths);
    }
    double[][] rows = factor.toFactor();
    for (int i = 0; i < rows.length; i++) {
      Vectors.scale(widths[i], rows[i]);
    }
    return Cholesky.ofFactor(rows);
  }
}

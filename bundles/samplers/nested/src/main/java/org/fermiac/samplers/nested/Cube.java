package org.fermiac.samplers.nested;

import java.util.Arrays;
import org.fermiac.core.Context;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.fit.Reference;

/** The likelihood as a function on the unit cube, on which the prior is uniform. */
final class Cube {
  private final Context context;
  private final Reference reference;

  Cube(Context context) {
    this.context = context;
    reference = Reference.of(context);
  }

  int dimension() {
    return context.space().dimension();
  }

  /** One evaluation is kept back, so that the host lets the chain go on to report its draws. */
  boolean isSpent() {
    return Budgets.remaining(context) <= 1;
  }

  static boolean contains(double[] unit) {
    for (double u : unit) {
      if (!(u > 0 && u < 1)) {
        return false;
      }
    }
    return true;
  }

  /** Overwrites the point with a uniform draw. */
  void draw(double[] unit) {
    Arrays.setAll(unit, i -> Variates.openUniform(context.random()));
  }

  double[] toTarget(double[] unit) {
    double[] point = new double[unit.length];
    reference.fromUnitCube(unit, point);
    return point;
  }

  /** It is −∞ outside the cube, and once the budget is spent. */
  double logLikelihood(double[] unit) {
    return contains(unit) && !isSpent()
        ? reference.logLikelihood(toTarget(unit))
        : Double.NEGATIVE_INFINITY;
  }

  double logPrior(double[] point) {
    return reference.logPrior(point);
  }
}

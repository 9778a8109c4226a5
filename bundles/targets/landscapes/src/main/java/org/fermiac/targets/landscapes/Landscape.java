package org.fermiac.targets.landscapes;

import org.fermiac.core.Density;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Gradient;

/** A model that is its own density, and computes it along with its gradient. */
abstract class Landscape implements Model, Density, Gradient, KnownAnswers {
  private final Space space;

  Landscape(int dimension) {
    space = Space.reals("x", dimension);
  }

  @Override
  public final Space space() {
    return space;
  }

  @Override
  public final Density newDensity() {
    return this;
  }

  @Override
  public final double logDensity(double[] point) {
    return logDensity(point, new double[point.length]);
  }
}

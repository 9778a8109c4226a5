package org.fermiac.numerics.fit;

import java.util.function.Consumer;
import org.fermiac.core.Event;
import org.fermiac.core.Output;

/** Shows a watcher the ellipse of a fit. */
public final class Outline {
  private static final int CORNERS = 48;

  private Outline() {}

  /** The corners of a circle about the origin, each passed through a map that works in place. */
  public static Event of(double radius, Consumer<double[]> map) {
    double[][] rim = new double[CORNERS][];
    for (int k = 0; k < CORNERS; k++) {
      double angle = 2 * Math.PI * k / CORNERS;
      rim[k] = new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
      map.accept(rim[k]);
    }
    return Event.of(Event.Kind.BOUND, rim);
  }

  /** Outlines a Gaussian at two standard deviations, if it is two-dimensional and is watched. */
  public static void show(Consumer<double[]> colour, int dimension, Output out) {
    if (dimension == 2 && out.isWatched()) {
      out.event(of(2, colour));
    }
  }
}

package org.fermiac.hamiltonian;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Event;
import org.fermiac.core.Output;

/** The positions that a transition visits, kept only while someone is watching. */
public final class Trail {
  private static final Trail UNWATCHED = new Trail(List.of(), new double[0]);

  private final List<double[]> points;
  private final double[] origin;

  private Trail(List<double[]> points, double[] origin) {
    this.points = points;
    this.origin = origin;
  }

  public static Trail from(PhasePoint start, Output out) {
    if (!out.isWatched()) {
      return UNWATCHED;
    }
    double[] origin = start.position().clone();
    return new Trail(new ArrayList<>(List.of(origin)), origin);
  }

  /** Adds a position at the later end of the trail, or at the earlier. */
  public void extend(PhasePoint point, boolean forwards) {
    if (!points.isEmpty()) {
      points.add(forwards ? points.size() : 0, point.position().clone());
    }
  }

  /** Shows the trail, and the move from its origin to the point proposed. */
  public void show(PhasePoint proposed, boolean accepted, Output out) {
    if (!points.isEmpty()) {
      out.event(Event.of(Event.Kind.TRAJECTORY, points.toArray(double[][]::new)));
      out.event(Event.proposal(origin, proposed.position(), accepted));
    }
  }
}

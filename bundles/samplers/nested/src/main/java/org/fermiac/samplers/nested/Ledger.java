package org.fermiac.samplers.nested;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.State;

/** The dead points of every batch. Their births and deaths alone fix the weights. */
final class Ledger {
  final List<Point> points = new ArrayList<>();

  /** Draws from the prior with a likelihood of zero, of which only the number matters. */
  long zeros;

  private int threads;

  int newThread() {
    return threads++;
  }

  /** The points that were alive when the contour was reached, and so are uniform inside it. */
  List<Point> aliveAt(double contour) {
    return points.stream().filter(p -> p.birth <= contour && contour < p.logLikelihood).toList();
  }

  void persist(State state) {
    Point.persist(state.part("points"), points);
    zeros = state.count("zeros", zeros);
    threads = state.integer("threads", threads);
  }
}

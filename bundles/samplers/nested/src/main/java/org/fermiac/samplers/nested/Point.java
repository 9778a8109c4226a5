package org.fermiac.samplers.nested;

import java.util.Arrays;
import java.util.List;
import org.fermiac.core.State;

/**
 * A point of the unit cube, drawn uniformly from where the likelihood exceeds its birth contour.
 */
final class Point {
  final double[] unit;
  final double logLikelihood;
  final double birth;

  /** Shared by a point and the one that replaces it, or that a short walk makes from it. */
  final int thread;

  /** Of the point that replaced this one, among {@link #ranks} possibilities; −1 if none did. */
  int insertionRank = -1;

  int ranks;

  Point(double[] unit, double logLikelihood, double birth, int thread) {
    this.unit = unit;
    this.logLikelihood = logLikelihood;
    this.birth = birth;
    this.thread = thread;
  }

  static double[][] units(List<Point> points) {
    return points.stream().map(point -> point.unit).toArray(double[][]::new);
  }

  /** Saves the list, or restores it in place. */
  static void persist(State state, List<Point> points) {
    double[][] units =
        state.matrix(
            "units", Arrays.stream(units(points)).map(double[]::clone).toArray(double[][]::new));
    double[][] facts =
        state.matrix(
            "facts",
            points.stream()
                .map(
                    p ->
                        new double[] {p.logLikelihood, p.birth, p.thread, p.insertionRank, p.ranks})
                .toArray(double[][]::new));
    if (state.isRestoring()) {
      points.clear();
      for (int n = 0; n < units.length; n++) {
        Point point = new Point(units[n], facts[n][0], facts[n][1], (int) facts[n][2]);
        point.insertionRank = (int) facts[n][3];
        point.ranks = (int) facts[n][4];
        points.add(point);
      }
    }
  }
}

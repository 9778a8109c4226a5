package org.fermiac.plots;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Contour lines of heights on a regular grid, by marching squares. */
public final class Contours {
  private Contours() {}

  /**
   * The pieces of one contour, in grid coordinates.
   *
   * @param heights finite values, indexed by x and then y
   */
  public static List<Line2D> at(double[][] heights, double level) {
    List<Line2D> pieces = new ArrayList<>();
    int[] dx = {0, 1, 1, 0, 0};
    int[] dy = {0, 0, 1, 1, 0};
    for (int i = 0; i + 1 < heights.length; i++) {
      for (int j = 0; j + 1 < heights[i].length; j++) {
        Point2D start = null;
        for (int side = 0; side < 4; side++) {
          double from = heights[i + dx[side]][j + dy[side]];
          double to = heights[i + dx[side + 1]][j + dy[side + 1]];
          if ((from < level) != (to < level)) {
            double share = (level - from) / (to - from);
            Point2D crossing =
                new Point2D.Double(
                    i + dx[side] + share * (dx[side + 1] - dx[side]),
                    j + dy[side] + share * (dy[side + 1] - dy[side]));
            if (start == null) {
              start = crossing;
            } else {
              pieces.add(new Line2D.Double(start, crossing));
              start = null;
            }
          }
        }
      }
    }
    return pieces;
  }

  /** The height above which the given share of the total lies. Heights must not be negative. */
  public static double levelHolding(double[][] heights, double share) {
    double[] sorted = Arrays.stream(heights).flatMapToDouble(Arrays::stream).sorted().toArray();
    double wanted = share * Arrays.stream(sorted).sum();
    int i = sorted.length - 1;
    for (double held = sorted[i]; i > 0 && held < wanted; held += sorted[i]) {
      i--;
    }
    return sorted[i];
  }
}

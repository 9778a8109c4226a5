package org.fermiac.workbench.watch;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Event;
import org.fermiac.ui.Theme;

/** Paints one lane's draws and events over the terrain. */
final class LanePainter {
  private static final int TRAIL = 12;
  private static final int BINS = 60;
  private static final int PIECES = 8;

  /** Java2D is slow on, and may fail at, coordinates that lie very far outside the picture. */
  private static final double FAR = 20_000;

  private final Graphics2D g;
  private final Terrain terrain;
  private final Lane lane;
  private final Theme theme;
  private final double width;
  private final double height;

  LanePainter(Graphics2D g, Terrain terrain, Lane lane, Theme theme, double width, double height) {
    this.g = g;
    this.terrain = terrain;
    this.lane = lane;
    this.theme = theme;
    this.width = width;
    this.height = height;
  }

  /** Paints the lane with this share of its last step's events played out. */
  void paint(double played) {
    List<Lane.Draw> draws = new ArrayList<>(lane.draws);
    if (played >= 1) {
      draws.addAll(lane.fresh);
    }
    double heaviest =
        draws.stream().mapToDouble(Lane.Draw::logWeight).filter(Double::isFinite).max().orElse(0);
    boolean weighted = draws.stream().anyMatch(draw -> draw.logWeight() != heaviest);
    if (terrain.dimension == 1) {
      paintHistogram(draws, heaviest);
    }
    g.setColor(Theme.fade(lane.colour, 0.45));
    for (Lane.Draw draw : draws) {
      dot(
          terrain.dimension == 1 ? place(draw.point()[0], -0.03) : place(draw.point()),
          weighted ? size(draw.logWeight(), heaviest) : 3.6);
    }
    if (lane.isPath() && terrain.dimension > 1) {
      g.setColor(Theme.fade(lane.colour, 0.6));
      line(
          draws.subList(Math.max(0, draws.size() - TRAIL), draws.size()).stream()
              .map(draw -> place(draw.point()))
              .toList(),
          1,
          false);
    }
    double due = played * lane.events.size();
    for (int i = 0; i < lane.events.size(); i++) {
      Event event = lane.events.get(i);
      boolean standing =
          event.kind() == Event.Kind.POPULATION
              || event.kind() == Event.Kind.BOUND
              || event.kind() == Event.Kind.ENVELOPE;
      if (standing || i < due) {
        paint(event, Math.min(1, due - i));
      }
    }
    if (lane.isPath() && !draws.isEmpty()) {
      marker(place(draws.get(draws.size() - 1).point()), 9);
    }
  }

  private void paint(Event event, double played) {
    double[] values = event.values();
    List<Point2D> points =
        IntStream.range(0, event.points().size())
            .mapToObj(
                i ->
                    terrain.dimension == 1
                            && values.length > i
                            && event.kind() != Event.Kind.POPULATION
                        ? place(event.points().get(i)[0], terrain.height(values[i]))
                        : place(event.points().get(i)))
            .toList();
    if (points.isEmpty()) {
      return;
    }
    Point2D last = points.get(points.size() - 1);
    switch (event.kind()) {
      case ACCEPTED -> {
        g.setColor(theme.ink());
        line(points, 1.5, false);
        marker(last, 6);
      }
      case REJECTED -> {
        g.setColor(theme.alert());
        line(points, 1, true);
        line(List.of(moved(last, -3.5, -3.5), moved(last, 3.5, 3.5)), 1.6, false);
        line(List.of(moved(last, -3.5, 3.5), moved(last, 3.5, -3.5)), 1.6, false);
      }
      case TRAJECTORY -> {
        List<Point2D> sofar = points.subList(0, (int) Math.ceil(played * points.size()));
        g.setColor(theme.ink());
        line(sofar, 1.2, false);
        sofar.forEach(point -> dot(point, 3.6));
      }
      case SLICE -> {
        g.setColor(Theme.fade(lane.colour, 0.5));
        // The event gives a slice's ends but not its height, so in one dimension it lies on the
        // axis.
        line(
            terrain.dimension == 1
                ? event.points().stream().map(end -> place(end[0], 0)).toList()
                : points,
            6,
            false);
      }
      case POPULATION -> {
        double heaviest = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        boolean weighted = Arrays.stream(values).anyMatch(value -> value != heaviest);
        for (int i = 0; i < Math.min(points.size(), 1000); i++) {
          marker(points.get(i), weighted ? size(values[i], heaviest) : 5.5);
        }
      }
      case BOUND -> {
        g.setColor(theme.ink());
        line(Stream.concat(points.stream(), Stream.of(points.get(0))).toList(), 1.2, true);
      }
      case ENVELOPE -> {
        g.setColor(lane.colour);
        line(
            terrain.dimension == 1 && values.length == points.size()
                ? curve(event.points(), values)
                : points,
            2,
            false);
      }
    }
  }

  /** Joins points by lines that are straight in the logarithm, as an adaptive envelope's are. */
  private List<Point2D> curve(List<double[]> at, double[] logHeights) {
    List<Point2D> points = new ArrayList<>();
    for (int i = 1; i < at.size(); i++) {
      for (int piece = 0; piece <= PIECES; piece++) {
        double share = (double) piece / PIECES;
        double logHeight = (1 - share) * logHeights[i - 1] + share * logHeights[i];
        double level = Double.isNaN(logHeight) ? 0 : Math.min(FAR, terrain.height(logHeight));
        points.add(place((1 - share) * at.get(i - 1)[0] + share * at.get(i)[0], level));
      }
    }
    return points;
  }

  /** On the scale of the curve, so that a correct sampler's bars grow to meet it. */
  private void paintHistogram(List<Lane.Draw> draws, double heaviest) {
    double[] bins = new double[BINS];
    double binWidth = terrain.across.getLength() / BINS;
    for (Lane.Draw draw : draws) {
      double bin = (draw.point()[0] - terrain.across.getLowerBound()) / binWidth;
      if (bin >= 0 && bin < BINS && Double.isFinite(draw.logWeight())) {
        bins[(int) bin] += Math.exp(draw.logWeight() - heaviest);
      }
    }
    double scale =
        terrain.area()
            / binWidth
            / Math.max(Arrays.stream(bins).sum(), draws.size() < 100 ? 100 : 1);
    double base = place(0, 0).getY();
    g.setColor(Theme.fade(lane.colour, 0.35));
    for (int bin = 0; bin < BINS; bin++) {
      double top = place(0, bins[bin] * scale).getY();
      g.fill(new Rectangle2D.Double(bin * width / BINS, top, width / BINS - 1, base - top));
    }
  }

  /** A dot's area follows its weight. */
  private static double size(double logWeight, double heaviest) {
    return Double.isFinite(logWeight) ? 1.6 + 7.5 * Math.exp((logWeight - heaviest) / 2) : 1.6;
  }

  private Point2D place(double[] point) {
    return place(point[0], terrain.dimension == 1 ? terrain.heightAt(point[0]) : point[1]);
  }

  private Point2D place(double x, double y) {
    double left = (x - terrain.across.getLowerBound()) / terrain.across.getLength() * width;
    double top = (terrain.up.getUpperBound() - y) / terrain.up.getLength() * height;
    double shrink = Math.max(1, Math.max(Math.abs(left), Math.abs(top)) / FAR);
    return Double.isFinite(shrink)
        ? new Point2D.Double(left / shrink, top / shrink)
        : new Point2D.Double(-FAR, -FAR);
  }

  private static Point2D moved(Point2D point, double dx, double dy) {
    return new Point2D.Double(point.getX() + dx, point.getY() + dy);
  }

  private void dot(Point2D at, double size) {
    g.fill(new Ellipse2D.Double(at.getX() - size / 2, at.getY() - size / 2, size, size));
  }

  private void marker(Point2D at, double size) {
    g.setColor(theme.ink());
    dot(at, size + 1.6);
    g.setColor(lane.colour);
    dot(at, size - 0.4);
  }

  private void line(List<Point2D> points, double thickness, boolean dashed) {
    if (points.size() > 1) {
      Path2D path = new Path2D.Double();
      path.moveTo(points.get(0).getX(), points.get(0).getY());
      points.forEach(point -> path.lineTo(point.getX(), point.getY()));
      g.setStroke(
          new BasicStroke(
              (float) thickness,
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND,
              1,
              dashed ? new float[] {3, 4} : null,
              0));
      g.draw(path);
    }
  }
}

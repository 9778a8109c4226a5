package org.fermiac.workbench.widgets;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Theme;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/**
 * The ranges to which a figure is zoomed. They go by the axes' labels, so charts that share an axis
 * zoom together.
 */
record Zoom(Map<String, Range> across, Map<String, Range> up) {
  static final Zoom NONE = new Zoom(Map.of(), Map.of());

  /** A drag shorter than this, in points, leaves that axis alone. */
  private static final int LEAST_DRAG = 10;

  Figure draw(FigurePanel.Drawer drawer, Theme theme) {
    Figure figure = drawer.draw(theme, across);
    figure.charts().stream()
        .flatMap(Zoom::plot)
        .forEach(
            plot -> {
              Optional.ofNullable(across.get(acrossKey(plot)))
                  .ifPresent(plot.getDomainAxis()::setRange);
              Optional.ofNullable(up.get(upKey(plot))).ifPresent(plot.getRangeAxis()::setRange);
            });
    return figure;
  }

  /** Zoomed to a rectangle in one chart. */
  Zoom to(Figure.Cell cell, Point2D from, Point2D to) {
    Map<String, Range> newAcross = new HashMap<>(across);
    Map<String, Range> newUp = new HashMap<>(up);
    Rectangle2D area = cell.info().getPlotInfo().getDataArea();
    plot(cell.chart())
        .forEach(
            plot -> {
              between(plot.getDomainAxis(), from.getX(), to.getX(), area, RectangleEdge.BOTTOM)
                  .ifPresent(range -> newAcross.put(acrossKey(plot), range));
              between(plot.getRangeAxis(), from.getY(), to.getY(), area, RectangleEdge.LEFT)
                  .ifPresent(range -> newUp.put(upKey(plot), range));
            });
    return new Zoom(newAcross, newUp);
  }

  /** With every horizontal axis shifted by a share of its length, and its length multiplied. */
  Zoom moved(List<Figure.Cell> cells, double shift, double factor) {
    Map<String, Range> newAcross = new HashMap<>(across);
    for (Figure.Cell cell : cells) {
      Rectangle2D area = cell.info().getPlotInfo().getDataArea();
      double middle = area.getCenterX() + shift * area.getWidth();
      double half = factor * area.getWidth() / 2;
      plot(cell.chart())
          .forEach(
              plot ->
                  between(
                          plot.getDomainAxis(),
                          middle - half,
                          middle + half,
                          area,
                          RectangleEdge.BOTTOM)
                      .ifPresent(range -> newAcross.put(acrossKey(plot), range)));
    }
    return new Zoom(newAcross, up);
  }

  private static Optional<Range> between(
      ValueAxis axis, double from, double to, Rectangle2D area, RectangleEdge edge) {
    double a = axis.java2DToValue(from, area, edge);
    double b = axis.java2DToValue(to, area, edge);
    boolean usable =
        Math.abs(to - from) >= LEAST_DRAG
            && Math.abs(b - a) > 1000 * Math.ulp(a)
            && Double.isFinite(b - a);
    return usable ? Optional.of(new Range(Math.min(a, b), Math.max(a, b))) : Optional.empty();
  }

  private static Stream<XYPlot> plot(JFreeChart chart) {
    return chart.getPlot() instanceof XYPlot plot
            && plot.getDomainAxis() != null
            && plot.getRangeAxis() != null
        ? Stream.of(plot)
        : Stream.empty();
  }

  private static String acrossKey(XYPlot plot) {
    return String.valueOf(plot.getDomainAxis().getLabel());
  }

  private static String upKey(XYPlot plot) {
    return acrossKey(plot) + "\n" + plot.getRangeAxis().getLabel();
  }
}

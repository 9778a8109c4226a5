package org.fermiac.ui;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Lays out and paints one figure. Columns that share a vertical axis show it once, on the left. */
final class FigurePainter {
  private static final double MARGIN = 8;
  private static final double LINE = 18;
  private static final double DOT = 9;

  private final Figure figure;
  private final Theme theme;
  private final Graphics2D g;

  FigurePainter(Figure figure, Graphics2D g) {
    this.figure = figure;
    this.theme = figure.theme();
    this.g = g;
  }

  List<Figure.Cell> paint(double width, double height) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setColor(theme.background());
    g.fill(new Rectangle2D.Double(0, 0, width, height));
    double top = MARGIN + (figure.headings().isEmpty() ? 0 : LINE);
    double bottom = height - MARGIN / 2 - paintFooter(width, height);
    double rowHeight = (bottom - top) / figure.rows();
    boolean shared = rowsShareAxes();
    double gutter = gutter(rowHeight);
    double columnWidth = (width - 2 * MARGIN - (shared ? gutter : 0)) / figure.columns();
    List<Figure.Cell> cells = new ArrayList<>();
    for (int i = 0; i < figure.charts().size(); i++) {
      int column = i % figure.columns();
      int row = i / figure.columns();
      boolean bare = shared && column > 0;
      double left = MARGIN + column * columnWidth + (bare ? gutter : 0);
      double cellWidth = columnWidth + (shared && !bare ? gutter : 0);
      JFreeChart chart = figure.charts().get(i);
      if (chart.getPlot() instanceof XYPlot plot && plot.getRangeAxis() != null) {
        AxisSpace space = new AxisSpace();
        space.setLeft(bare ? 0 : gutter);
        plot.setFixedRangeAxisSpace(space);
        if (bare) {
          plot.getRangeAxis().setVisible(false);
        }
      }
      ChartRenderingInfo info = new ChartRenderingInfo();
      chart.draw(
          g, new Rectangle2D.Double(left, top + row * rowHeight, cellWidth, rowHeight), info);
      cells.add(new Figure.Cell(chart, info));
      if (row == 0 && column < figure.headings().size()) {
        double inset = bare ? 2 : gutter + 2;
        g.setFont(theme.font().deriveFont(Font.BOLD));
        paintKey(figure.headings().get(column), left + inset, top - 4, cellWidth - inset - 8);
      }
    }
    return cells;
  }

  private boolean rowsShareAxes() {
    List<JFreeChart> charts = figure.charts();
    return figure.headings().size() > 1
        && IntStream.range(0, charts.size())
            .allMatch(
                i -> label(charts.get(i)).equals(label(charts.get(i - i % figure.columns()))));
  }

  private static String label(JFreeChart chart) {
    return chart.getPlot() instanceof XYPlot plot && plot.getRangeAxis() != null
        ? String.valueOf(plot.getRangeAxis().getLabel())
        : "";
  }

  /** The room that the widest vertical axis needs, so that all charts line up. */
  private double gutter(double rowHeight) {
    double widest = 0;
    Rectangle2D area = new Rectangle2D.Double(0, 0, 200, Math.max(20, rowHeight - 45));
    for (JFreeChart chart : figure.charts()) {
      if (chart.getPlot() instanceof XYPlot plot && plot.getRangeAxis() != null) {
        ValueAxis axis = plot.getRangeAxis();
        FontMetrics metrics = g.getFontMetrics(axis.getTickLabelFont());
        for (Object tick : axis.refreshTicks(g, new AxisState(), area, RectangleEdge.LEFT)) {
          widest =
              Math.max(widest, metrics.stringWidth(Objects.toString(((Tick) tick).getText(), "")));
        }
      }
    }
    return Math.max(24, widest) + 30;
  }

  /** Paints the legend and the note, wrapping them, and returns the height that they took. */
  private double paintFooter(double width, double height) {
    g.setFont(theme.font().deriveFont(theme.font().getSize2D() - 1));
    FontMetrics metrics = g.getFontMetrics();
    List<Figure.Key> items = new ArrayList<>(figure.legend());
    Pattern.compile(" +")
        .splitAsStream(figure.note())
        .filter(word -> !word.isEmpty())
        .forEach(word -> items.add(new Figure.Key(word, theme.muted())));
    List<Point2D> places = new ArrayList<>();
    double x = 2 * MARGIN;
    double y = 0;
    for (int i = 0; i < items.size(); i++) {
      double advance =
          metrics.stringWidth(items.get(i).label() + " ")
              + (i < figure.legend().size() ? DOT + 16 : 0);
      if (x + advance > width - MARGIN && x > 2 * MARGIN) {
        x = 2 * MARGIN;
        y += LINE - 2;
      }
      places.add(new Point2D.Double(x, y));
      x += advance;
    }
    for (int i = 0; i < items.size(); i++) {
      double baseline = height - MARGIN - y + places.get(i).getY();
      if (i < figure.legend().size()) {
        paintKey(items.get(i), places.get(i).getX(), baseline, width - 3 * MARGIN);
      } else {
        g.setColor(theme.muted());
        g.drawString(items.get(i).label(), (float) places.get(i).getX(), (float) baseline);
      }
    }
    return items.isEmpty() ? 0 : y + LINE;
  }

  private void paintKey(Figure.Key key, double x, double baseline, double room) {
    g.setColor(key.colour());
    g.fill(new Ellipse2D.Double(x, baseline - DOT, DOT, DOT));
    String text = key.label().substring(0, Math.min(200, key.label().length()));
    while (text.length() > 2 && g.getFontMetrics().stringWidth(text) > room - DOT - 5) {
      text = text.substring(0, text.length() - 2) + "…";
    }
    g.setColor(theme.ink());
    g.drawString(text, (float) (x + DOT + 5), (float) baseline);
  }
}

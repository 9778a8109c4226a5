package org.fermiac.ui;

import java.awt.BasicStroke;
import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Makes charts from any plug-in look alike. */
final class ChartStyle {
  private ChartStyle() {}

  static void apply(JFreeChart chart, Theme theme) {
    chart.setBackgroundPaint(null);
    chart.setTextAntiAlias(true);
    if (chart.getTitle() != null) {
      chart.getTitle().setFont(theme.font().deriveFont(Font.BOLD));
      chart.getTitle().setPaint(theme.ink());
    }
    if (chart.getLegend() != null) {
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemPaint(theme.ink());
      chart.getLegend().setItemFont(theme.font());
    }
    var plot = chart.getPlot();
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setNoDataMessageFont(theme.font());
    plot.setNoDataMessagePaint(theme.muted());
    if (plot instanceof XYPlot xy) {
      xy.setInsets(new RectangleInsets(6, 2, 2, 16));
      xy.setAxisOffset(RectangleInsets.ZERO_INSETS);
      xy.setDomainGridlinePaint(theme.grid());
      xy.setRangeGridlinePaint(theme.grid());
      xy.setDomainGridlineStroke(new BasicStroke(1));
      xy.setRangeGridlineStroke(new BasicStroke(1));
      apply(xy.getDomainAxis(), theme);
      apply(xy.getRangeAxis(), theme);
    } else if (plot instanceof CategoryPlot categories) {
      categories.setRangeGridlinePaint(theme.grid());
      apply(categories.getDomainAxis(), theme);
      apply(categories.getRangeAxis(), theme);
    }
  }

  private static void apply(@Nullable Axis axis, Theme theme) {
    if (axis != null) {
      axis.setLabelFont(theme.font());
      axis.setLabelPaint(theme.ink());
      axis.setLabelInsets(new RectangleInsets(1, 2, 1, 2));
      axis.setTickLabelFont(theme.font().deriveFont(theme.font().getSize2D() - 1.5f));
      axis.setTickLabelPaint(theme.muted());
      axis.setAxisLinePaint(Theme.mix(theme.grid(), theme.muted(), 0.45));
      axis.setTickMarksVisible(false);
    }
  }

  static void shareAxes(List<JFreeChart> charts) {
    Map<String, List<XYPlot>> groups = new LinkedHashMap<>();
    for (JFreeChart chart : charts) {
      if (chart.getPlot() instanceof XYPlot plot
          && plot.getDomainAxis() != null
          && plot.getRangeAxis() != null) {
        String labels = plot.getDomainAxis().getLabel() + "\n" + plot.getRangeAxis().getLabel();
        groups.computeIfAbsent(labels, key -> new ArrayList<>()).add(plot);
      }
    }
    for (List<XYPlot> group : groups.values()) {
      share(group, XYPlot::getDomainAxis);
      share(group, XYPlot::getRangeAxis);
    }
  }

  private static void share(List<XYPlot> plots, Function<XYPlot, ValueAxis> axis) {
    Optional<Range> union =
        plots.stream()
            .filter(plot -> plot.getDataset() != null)
            .map(plot -> axis.apply(plot).getRange())
            .reduce(Range::combine);
    for (XYPlot plot : plots) {
      union.ifPresent(axis.apply(plot)::setRange);
      if (union.isEmpty()) {
        axis.apply(plot).setTickLabelsVisible(false);
      }
      if (plot.getDataset() == null) {
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
      }
    }
  }
}

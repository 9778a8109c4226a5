package org.fermiac.plots.kinds;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.plots.Digits;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Axes with few, round, locale-free labels, at any magnitude. */
final class Axes {
  private static final int LONGEST_NAME = 22;

  private Axes() {}

  static String shorten(String name, int longest) {
    return name.length() > longest ? name.substring(0, longest - 1) + "…" : name;
  }

  private static NumberTick tick(double value, String label, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return new NumberTick(value, label, anchor, anchor, 0);
  }

  private static double length(Rectangle2D area, RectangleEdge edge) {
    return RectangleEdge.isTopOrBottom(edge) ? area.getWidth() : area.getHeight();
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller than the argument. */
  private static double round(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    double lead = step / power;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
  }

  private static String label(double value, double step) {
    if (value != 0 && step >= 1000 && Math.abs(value) < 1e9) {
      return step >= 1e5 && Math.abs(value) >= 1e6
          ? Digits.of(value / 1e6, 9) + "M"
          : Digits.of(value / 1e3, 9) + "k";
    }
    return Digits.resolving(value, step);
  }

  /** A linear axis. With names, it labels whole numbers by them. */
  static final class Linear extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private final List<String> names;
    private final boolean whole;

    Linear(String label, List<String> names, boolean whole) {
      super(label);
      this.names = names;
      this.whole = whole || !names.isEmpty();
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      double span = getRange().getLength();
      double room = !RectangleEdge.isTopOrBottom(edge) ? (names.isEmpty() ? 26 : 13) : 38;
      double step = round(span * room / Math.max(room, length(area, edge)));
      if (RectangleEdge.isTopOrBottom(edge)) {
        double far = Math.max(Math.abs(getLowerBound()), Math.abs(getUpperBound()));
        int letters = text(-Math.floor(far / step) * step, step).length();
        double needed = names.isEmpty() ? 7.0 * letters + 8 : 70;
        step = Math.max(step, round(span * needed / Math.max(needed, length(area, edge))));
      }
      step = whole ? Math.max(1, step) : step;
      List<NumberTick> ticks = new ArrayList<>();
      double first = Math.ceil(getLowerBound() / step);
      for (int i = 0; i < 200 && (first + i) * step <= getUpperBound(); i++) {
        ticks.add(tick((first + i) * step, text((first + i) * step, step), edge));
      }
      return ticks;
    }

    private String text(double value, double step) {
      if (names.isEmpty()) {
        return label(value, step);
      }
      return value >= 0 && value < names.size()
          ? shorten(names.get((int) value), LONGEST_NAME)
          : "";
    }
  }

  /** A logarithmic axis. */
  static final class Logarithmic extends LogAxis {
    private static final long serialVersionUID = 1L;

    Logarithmic(String label) {
      super(label);
      setSmallestValue(Double.MIN_NORMAL);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      double low = Math.log10(getLowerBound());
      double high = Math.log10(getUpperBound());
      if (high - low < 1) {
        // Less than a decade may hold no round power at all.
        Linear even = new Linear("", List.of(), false);
        even.setRange(getRange());
        return even.refreshTicks(
            g,
            state,
            new Rectangle2D.Double(0, 0, area.getWidth() / 2, area.getHeight() / 2),
            edge);
      }
      double perDecade =
          length(area, edge) / (high - low) / (RectangleEdge.isTopOrBottom(edge) ? 44 : 22);
      int stride = (int) Math.min(100, Math.max(1, Math.ceil(1 / perDecade)));
      int[] leads = perDecade > 4 ? new int[] {1, 2, 5} : new int[] {1};
      List<NumberTick> ticks = new ArrayList<>();
      for (int power = (int) Math.floor(low / stride) * stride; power <= high; power += stride) {
        for (int lead : leads) {
          double value = lead * Math.pow(10, power);
          if (getRange().contains(value)) {
            ticks.add(tick(value, label(value, value), edge));
          }
        }
      }
      return ticks;
    }
  }
}

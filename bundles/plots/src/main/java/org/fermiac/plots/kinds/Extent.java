package org.fermiac.plots.kinds;

import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;

/** What one axis of a sketch must cover, and how it is labelled. */
final class Extent {
  /** Beyond this, the length of a range could overflow. */
  private static final double LARGEST = Double.MAX_VALUE / 8;

  private final String label;
  private final double margin;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private boolean fixed;
  private boolean fromZero;
  private boolean whole;
  private boolean downwards;
  private List<String> names = List.of();
  boolean logarithmic;

  Extent(String label, double margin) {
    this.label = label;
    this.margin = margin;
  }

  void include(double value) {
    if (!fixed && Double.isFinite(value) && (value > 0 || !logarithmic)) {
      double held = Math.max(-LARGEST, Math.min(LARGEST, value));
      low = Math.min(low, held);
      high = Math.max(high, held);
    }
  }

  /** Covers this range, whatever is drawn. */
  void fix(double from, double to) {
    restart(from, to);
    fixed = true;
  }

  /** Covers this range in place of what has been drawn so far. */
  void restart(double from, double to) {
    low = Double.POSITIVE_INFINITY;
    high = Double.NEGATIVE_INFINITY;
    include(from);
    include(to);
  }

  void startAtZero() {
    fromZero = true;
    include(0);
  }

  void wholeNumbers() {
    whole = true;
  }

  /** Labels 0, 1, 2… by these names, with the first at the top. */
  void names(List<String> newNames) {
    names = newNames;
    downwards = true;
    fix(-0.5, names.size() - 0.5);
  }

  ValueAxis axis(int longestLabel) {
    String text = Axes.shorten(label, longestLabel);
    if (logarithmic) {
      ValueAxis axis = new Axes.Logarithmic(text);
      double factor = low < high ? Math.pow(high / low, margin) : 2;
      axis.setRange(low <= high ? new Range(low / factor, high * factor) : new Range(1, 10));
      return axis;
    }
    ValueAxis axis = new Axes.Linear(text, names, whole);
    axis.setInverted(downwards);
    if (low <= high) {
      double pad =
          high > low
              ? (names.isEmpty() ? margin * (high - low) : 0)
              : low == 0 ? 1 : Math.abs(low) / 100;
      pad = Math.max(pad, 16 * Math.ulp(high));
      axis.setRange(fromZero && low == 0 ? 0 : low - pad, high + pad);
    } else {
      axis.setRange(0, 1);
    }
    return axis;
  }
}

package org.fermiac.stan.ir;

/** Bounds that hold for a value wherever it is computed. Those of what may be NaN are NaN. */
public record Interval(double low, double high) {
  public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);
  public static final Interval INTEGERS = new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final Interval TRUTH = new Interval(0, 1);

  static Interval any(boolean real) {
    return real ? UNKNOWN : INTEGERS;
  }

  /** The least interval that holds a stretch of numbers. */
  public static Interval of(double[] values, int from, int length) {
    double low = length == 0 ? 0 : values[from];
    double high = low;
    for (int i = from; i < from + length; i++) {
      low = Math.min(low, values[i]);
      high = Math.max(high, values[i]);
    }
    return new Interval(low, high);
  }

  public boolean isWithin(double least, double most) {
    return low >= least && high <= most;
  }

  Interval union(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  Interval plus(Interval other) {
    return new Interval(low + other.low, high + other.high);
  }

  Interval negated() {
    return new Interval(-high, -low);
  }

  Interval times(Interval other) {
    return scaled(other.low).union(scaled(other.high));
  }

  private Interval scaled(double factor) {
    return new Interval(
        Math.min(low * factor, high * factor), Math.max(low * factor, high * factor));
  }
}

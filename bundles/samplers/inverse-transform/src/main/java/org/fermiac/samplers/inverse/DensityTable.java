package org.fermiac.samplers.inverse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermiac.core.Context;
import org.fermiac.core.Finding;
import org.fermiac.core.SamplingException;
import org.fermiac.core.capability.Normalised;
import org.fermiac.numerics.univariate.Peak;
import org.fermiac.numerics.weights.CumulativeTable;
import org.fermiac.numerics.weights.Probabilities;

/**
 * A one-dimensional density as straight pieces, halved until each holds its mass to within a
 * tolerance. The first knots spread geometrically from each peak, which covers any scale and tail.
 */
final class DensityTable {
  private static final int STARTS = 12;

  /**
   * The largest error in one cell's probability by the trapezoid rule; Simpson's then corrects it.
   */
  private static final double TOLERANCE = 1e-8;

  /** Probability that may be unaccounted for without a word. */
  private static final double NEGLIGIBLE = 1e-5;

  private static final double FURTHEST = 1e20;
  private static final int MOST_CELLS = 200_000;

  private record Knot(double x, double height) {}

  private record Cell(Knot left, Knot right, double mass) {}

  private final DoubleUnaryOperator logDensity;
  private final double logScale;
  private final List<Cell> cells = new ArrayList<>();
  private final CumulativeTable choice;
  private final double[] below;
  private final List<Finding> findings = new ArrayList<>();
  private double unresolved;

  DensityTable(Context context) {
    logDensity = Peak.logDensityOf(context);
    List<Peak> peaks = peaks(context);
    Peak highest = Collections.max(peaks, Comparator.comparingDouble(Peak::logDensity));
    logScale = highest.logDensity();
    double lower = Peak.lower(context);
    double upper = Peak.upper(context);
    List<Knot> knots =
        peaks.stream()
            .flatMapToDouble(
                peak ->
                    around(
                        peak,
                        peak.equals(highest)
                            ? FURTHEST * Math.max(1, peak.width())
                            : 64 * peak.width()))
            .map(x -> Math.max(lower, Math.min(upper, x)))
            .sorted()
            .distinct()
            .mapToObj(this::knot)
            .toList();
    double rough =
        IntStream.range(1, knots.size())
            .mapToDouble(i -> trapezoid(knots.get(i - 1), knots.get(i)))
            .sum();
    for (Knot end : List.of(knots.get(0), knots.get(knots.size() - 1))) {
      if (!(end.height() * Math.abs(end.x() - highest.position()) < NEGLIGIBLE * rough)) {
        throw new SamplingException(
            "The density is still not negligible at "
                + Probabilities.text(end.x())
                + ". The target is improper, or its tails are too heavy to tabulate.");
      }
    }
    for (int i = 1; i < knots.size(); i++) {
      refine(knots.get(i - 1), knots.get(i), TOLERANCE * rough);
    }
    double[] masses = cells.stream().mapToDouble(Cell::mass).toArray();
    choice = new CumulativeTable(masses);
    below = new double[masses.length + 1];
    for (int i = 0; i < masses.length; i++) {
      below[i + 1] = below[i] + masses[i];
    }
    check(below[masses.length], context.find(Normalised.class).isPresent());
  }

  private List<Peak> peaks(Context context) {
    List<Peak> peaks = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      double x = context.startingPoint()[0];
      if (isNew(x, peaks)) {
        Peak peak = Peak.find(logDensity, x);
        if (isNew(peak.position(), peaks)) {
          peaks.add(peak);
        }
      }
    }
    return peaks;
  }

  private static boolean isNew(double x, List<Peak> peaks) {
    return peaks.stream().noneMatch(peak -> Math.abs(x - peak.position()) <= peak.width());
  }

  private static DoubleStream around(Peak peak, double reach) {
    double spacing = 0.125;
    int steps = (int) Math.ceil(Math.log(2 * reach / peak.width()) / spacing);
    return IntStream.rangeClosed(-steps, steps)
        .mapToDouble(k -> peak.position() + peak.width() * Math.sinh(k * spacing));
  }

  private Knot knot(double x) {
    double height = Math.exp(logDensity.applyAsDouble(x) - logScale);
    if (height > 1e200) {
      throw new SamplingException(
          "The density at "
              + Probabilities.text(x)
              + " dwarfs every peak that the starting points led to. Start nearer to it.");
    }
    return new Knot(x, height);
  }

  private static double trapezoid(Knot left, Knot right) {
    return (right.x() - left.x()) * (left.height() + right.height()) / 2;
  }

  private void refine(Knot left, Knot right, double tolerance) {
    double whole = trapezoid(left, right);
    double x = (left.x() + right.x()) / 2;
    if (x == left.x() || x == right.x() || cells.size() > MOST_CELLS) {
      unresolved += whole;
      cells.add(new Cell(left, right, whole));
      return;
    }
    Knot middle = knot(x);
    double halves = trapezoid(left, middle) + trapezoid(middle, right);
    if (Math.abs(halves - whole) > tolerance) {
      refine(left, middle, tolerance);
      refine(middle, right, tolerance);
    } else if (halves > 0) {
      double simpson = (4 - whole / halves) / 3;
      cells.add(new Cell(left, middle, simpson * trapezoid(left, middle)));
      cells.add(new Cell(middle, right, simpson * trapezoid(middle, right)));
    }
  }

  private void check(double total, boolean normalised) {
    double integral = Math.exp(logScale + Math.log(total));
    if (normalised && Math.abs(integral - 1) > NEGLIGIBLE) {
      findings.add(
          Finding.warning(
                  "The table of the density holds "
                      + Probabilities.text(integral)
                      + " of the probability, not 1: it has missed a mode or part of a pole, and the draws miss it too.")
              .asUnconverged());
    } else if (unresolved > NEGLIGIBLE * total) {
      findings.add(
          Finding.warning(
                  "The density has a pole, or is too rough, to be tabulated accurately. Invert its distribution function instead, or transform the variable.")
              .asUnconverged());
    }
  }

  List<Finding> findings() {
    return findings;
  }

  double quantile(double u) {
    int index = choice.quantile(u);
    Cell cell = cells.get(index);
    double share =
        Math.max(
            Double.MIN_NORMAL, Math.min(1, (u * below[cells.size()] - below[index]) / cell.mass()));
    double left = cell.left().height() / (cell.left().height() + cell.right().height());
    // The root of the quadratic distribution function, in the form that does not cancel.
    double fraction = share / (left + Math.sqrt(Math.max(0, left * left + share * (1 - 2 * left))));
    return cell.left().x() + fraction * (cell.right().x() - cell.left().x());
  }
}

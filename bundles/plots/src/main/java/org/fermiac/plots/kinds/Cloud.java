package org.fermiac.plots.kinds;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.plots.Contours;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.jfree.data.Range;

/** Two variables against each other, with divergences and, if wanted, contours. */
final class Cloud {
  private static final int DOTS = 2000;
  private static final int FOR_CONTOURS = 50_000;
  private static final int CELLS = 48;

  private Cloud() {}

  static Optional<String> objection(Run run) {
    return run.variables().stream().filter(variable -> !variable.isFinite()).limit(2).count() < 2
        ? Optional.of("needs two real variables")
        : Optional.empty();
  }

  /** The selected real variables. If there are fewer than two, the run's first make them up. */
  static List<Variable> variables(Grid grid, Scene scene, int most) {
    Set<Variable> chosen = new LinkedHashSet<>(grid.variables(most));
    chosen.removeIf(Variable::isFinite);
    scene.selection().sources().stream()
        .flatMap(source -> source.run().variables().stream())
        .filter(variable -> !variable.isFinite() && !chosen.contains(variable))
        .distinct()
        .limit(Math.max(0, 2 - chosen.size()))
        .toList()
        .forEach(chosen::add);
    return List.copyOf(chosen);
  }

  static void paint(
      Grid grid, Sketch sketch, Source source, Variable across, Variable up, boolean contours) {
    Draws draws = grid.draws(source);
    Draws.Reader x = draws.variable(source.indexOf(across.name()));
    Draws.Reader y = draws.variable(source.indexOf(up.name()));
    Rows sample = Rows.sample(draws, DOTS);
    Color colour = Theme.fade(source.colour(), sample.size() < 300 ? 0.7 : contours ? 0.28 : 0.38);
    sketch.dots(sample.read(x), sample.read(y), colour, 3);
    if (draws.isWeighted()) {
      grid.note("Weighted draws are resampled for scatter plots.");
    } else if (draws.size() > DOTS) {
      Rows extremes = Rows.extremes(draws, List.of(x, y));
      sketch.dots(extremes.read(x), extremes.read(y), colour, 3);
    }
    if (contours) {
      Rows many = Rows.sample(draws, FOR_CONTOURS);
      contours(
          sketch, many.read(x), many.read(y), Theme.mix(source.colour(), grid.theme().ink(), 0.6));
      grid.note("Contours hold about 50% and 90% of the draws.");
    }
    Rows divergent = Rows.flagged(draws, Statistics.DIVERGENT, DOTS / 4);
    if (divergent.size() > 0) {
      double[] xs = divergent.read(x);
      double[] ys = divergent.read(y);
      sketch.dots(xs, ys, grid.theme().ink(), 6);
      sketch.dots(xs, ys, grid.theme().alert(), 4);
      sketch.tips(i -> "Divergence at " + Digits.of(xs[i]) + ", " + Digits.of(ys[i]));
      grid.note("Ringed red: divergences.");
    }
  }

  private static void contours(Sketch sketch, double[] xs, double[] ys, Color colour) {
    Range across = core(xs);
    Range up = core(ys);
    if (xs.length < 100 || across.getLength() == 0 || up.getLength() == 0) {
      return;
    }
    double[][] counts = new double[CELLS][CELLS];
    int inside = 0;
    for (int i = 0; i < xs.length; i++) {
      if (across.contains(xs[i]) && up.contains(ys[i])) {
        counts[cell(across, xs[i])][cell(up, ys[i])]++;
        inside++;
      }
    }
    double bandwidth = 4.5 * Math.pow(xs.length, -1.0 / 6);
    double[][] heights = smoothAndTurn(smoothAndTurn(counts, bandwidth), bandwidth);
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (double share : new double[] {0.5, 0.9}) {
      for (Line2D piece :
          Contours.at(
              heights, Contours.levelHolding(heights, Math.min(1, share * xs.length / inside)))) {
        x.add(place(across, piece.getX1())).add(place(across, piece.getX2())).add(Double.NaN);
        y.add(place(up, piece.getY1())).add(place(up, piece.getY2())).add(Double.NaN);
      }
    }
    sketch.line(x.build().toArray(), y.build().toArray(), colour, 1.3);
  }

  /** A range that holds nearly all of the values, whatever their tails. */
  private static Range core(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? new Range(0, 0)
        : Range.expand(
            new Range(Rows.quantile(sorted, 0.01), Rows.quantile(sorted, 0.99)), 0.15, 0.15);
  }

  private static int cell(Range range, double value) {
    return Math.min(CELLS - 1, (int) ((value - range.getLowerBound()) / range.getLength() * CELLS));
  }

  private static double place(Range range, double cell) {
    return range.getLowerBound() + (cell + 0.5) * range.getLength() / CELLS;
  }

  private static double[][] smoothAndTurn(double[][] rows, double bandwidth) {
    double[][] turned = new double[CELLS][CELLS];
    for (int i = 0; i < CELLS; i++) {
      double[] smoothed = Histogram.smooth(rows[i], bandwidth);
      for (int j = 0; j < CELLS; j++) {
        turned[j][i] = smoothed[j];
      }
    }
    return turned;
  }
}

package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.awt.Color;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** Each chain's draws in order. */
@Component
@ServiceProvider(Plot.class)
public final class TracePlot implements Plot {
  private static final String DRAW = "Draw";
  private static final String SHARE = "Draws, % of the run";
  private static final int BUCKETS = 1200;
  private static final int MOST_LINES = 8;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "trace",
            "Trace",
            "Each chain's draws in order. Chains that mix overlap, without drifting or sticking.")
        .withRank(120);
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    // On one axis of draws, a short run beside a long one would be a sliver.
    IntSummaryStatistics lengths =
        grid.able().stream().mapToInt(source -> steps(source.run())).summaryStatistics();
    Across across = new Across(lengths.getMax() > 3L * lengths.getMin() ? SHARE : DRAW, scene);
    for (Variable variable : grid.variables(Grid.MOST_VARIABLES)) {
      grid.row(
          () -> blank(across, variable),
          (sketch, source) -> trace(grid, sketch, source, variable, across),
          variable);
    }
    return grid.figure();
  }

  /** The horizontal axis, and how finely it is worth drawing. */
  private record Across(String label, Scene scene) {
    double unitsPerStep(int steps) {
      return label.equals(SHARE) ? 100.0 / steps : 1;
    }

    Range window(int steps) {
      Range zoom = scene.zoom().get(label);
      return zoom == null
          ? new Range(0, steps)
          : new Range(
              zoom.getLowerBound() / unitsPerStep(steps),
              zoom.getUpperBound() / unitsPerStep(steps));
    }

    int buckets() {
      return Math.max(200, BUCKETS / scene.selection().sources().size());
    }
  }

  private static int steps(Run run) {
    return (new Draws(run, false).longestChain() + run.walkers() - 1) / run.walkers();
  }

  private static Sketch blank(Across across, Variable variable) {
    Sketch sketch = new Sketch(across.label(), variable.name());
    if (across.label().equals(DRAW)) {
      sketch.x().wholeNumbers();
    }
    if (variable.isCategorical()) {
      sketch.y().names(variable.states());
    }
    return sketch;
  }

  private static void trace(
      Grid grid, Sketch sketch, Source source, Variable variable, Across across) {
    Run run = source.run();
    Draws draws = new Draws(run, false);
    int walkers = run.walkers();
    int steps = steps(run);
    Range window = across.window(steps);
    double unit = across.unitsPerStep(steps);
    boolean ordered = run.kind().isMarkov() || run.kind() == OutputKind.POINT_ESTIMATE;
    int buckets = (ordered ? 1 : 2) * across.buckets();
    int first = (int) Math.max(0, Math.min(steps - 1, window.getLowerBound() - 2));
    int end = (int) Math.max(first + 1, Math.min(steps, window.getUpperBound() + 2));
    int lanes = run.chains() * walkers;
    List<Thinned> lines =
        Stream.generate(() -> new Thinned(first, end, buckets))
            .limit(Math.min(lanes, MOST_LINES))
            .toList();
    Thinned others = new Thinned(first, end, buckets);
    draws.scan(
        draws.variable(source.indexOf(variable.name())),
        false,
        first * walkers,
        (int) Math.min(Integer.MAX_VALUE, (long) end * walkers),
        (chain, row, value, one) -> {
          int lane = row % walkers * run.chains() + chain;
          (lane < MOST_LINES ? lines.get(lane) : others).add(row / walkers, value);
        });
    if (lanes > MOST_LINES) {
      double[][] envelope = others.envelope();
      sketch.band(
          placed(envelope[0], unit), envelope[1], envelope[2], Theme.fade(source.colour(), 0.18));
      grid.note("Beyond " + MOST_LINES + " chains or walkers, a band spans the rest.");
    }
    for (int lane = 0; lane < lines.size(); lane++) {
      double[][] points = lines.get(lane).points();
      Color colour = Theme.shade(source.colour(), lane, lines.size());
      if (ordered && steps > 1) {
        sketch.line(
            placed(points[0], unit),
            points[1],
            Theme.fade(colour, 0.7),
            end - first < 100 ? 1.4 : 1);
      } else {
        sketch.dots(placed(points[0], unit), points[1], Theme.fade(colour, 0.6), 2.4);
      }
    }
    if (run.kind() == OutputKind.WEIGHTED) {
      grid.note("A trace ignores weights.");
    }
    if (!ordered && end - first > 2 * buckets) {
      grid.note("Of neighbouring draws, the least and greatest are shown.");
    }
    if (run.kind() == OutputKind.POINT_ESTIMATE) {
      run.known()
          .optimum(source.indexOf(variable.name()))
          .ifPresent(
              best -> {
                sketch.level(best, grid.theme().ink());
                grid.note("Dashed: the exact optimum.");
              });
    }
  }

  private static double[] placed(double[] positions, double unit) {
    return Arrays.stream(positions).map(position -> (position + 1) * unit).toArray();
  }
}

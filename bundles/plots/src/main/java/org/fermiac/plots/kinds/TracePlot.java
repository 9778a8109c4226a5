package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.awt.Color;
import java.util.Arrays;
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
    Range window = scene.zoom().getOrDefault(DRAW, new Range(0, Integer.MAX_VALUE));
    int buckets = Math.max(200, BUCKETS / Math.max(1, scene.selection().sources().size()));
    for (Variable variable : grid.variables(Grid.MOST_VARIABLES)) {
      grid.row(
          () -> blank(variable),
          (sketch, source) -> trace(grid, sketch, source, variable, window, buckets),
          variable);
    }
    return grid.figure();
  }

  private static Sketch blank(Variable variable) {
    Sketch sketch = new Sketch(DRAW, variable.name());
    sketch.x().wholeNumbers();
    if (variable.isCategorical()) {
      sketch.y().names(variable.states());
    }
    return sketch;
  }

  private static void trace(
      Grid grid, Sketch sketch, Source source, Variable variable, Range window, int buckets) {
    Run run = source.run();
    Draws draws = new Draws(run, false);
    int walkers = run.walkers();
    int steps = (draws.longestChain() + walkers - 1) / walkers;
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
          fromOne(envelope[0]), envelope[1], envelope[2], Theme.fade(source.colour(), 0.18));
      grid.note("Beyond " + MOST_LINES + " chains or walkers, a band spans the rest.");
    }
    boolean ordered = run.kind().isMarkov() || run.kind() == OutputKind.POINT_ESTIMATE;
    for (int lane = 0; lane < lines.size(); lane++) {
      double[][] points = lines.get(lane).points();
      Color colour = grid.theme().shade(source.colour(), lane);
      if (ordered && steps > 1) {
        sketch.line(
            fromOne(points[0]), points[1], Theme.fade(colour, 0.8), end - first < 100 ? 1.4 : 0.8);
      } else {
        sketch.dots(fromOne(points[0]), points[1], Theme.fade(colour, 0.6), 2.4);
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

  private static double[] fromOne(double[] positions) {
    return Arrays.stream(positions).map(position -> position + 1).toArray();
  }
}

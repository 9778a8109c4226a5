package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.numerics.chains.Autocorrelation;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.osgi.service.component.annotations.Component;

/** The correlation between draws, by the steps between them. */
@Component
@ServiceProvider(Plot.class)
public final class AutocorrelationPlot implements Plot {
  private static final int MOST_DRAWS = 1 << 18;
  private static final int MOST_LAGS = 1000;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "autocorrelation", "Autocorrelation", "How long a chain remembers where it was.")
        .withRank(80);
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.kind().isMarkov() ? Optional.empty() : Optional.of("needs a Markov chain");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    for (Variable variable : grid.variables(Grid.MOST_VARIABLES)) {
      IdentityHashMap<Source, double[]> functions = new IdentityHashMap<>();
      grid.able(variable)
          .forEach(
              source ->
                  functions.put(source, function(grid, source, source.indexOf(variable.name()))));
      int lags =
          functions.values().stream()
              .mapToInt(AutocorrelationPlot::lagsWorthShowing)
              .max()
              .orElse(0);
      grid.row(
          () -> new Sketch("Lag", variable.name()),
          (sketch, source) ->
              paint(sketch, source, functions.getOrDefault(source, new double[0]), lags),
          variable);
    }
    grid.note("Autocorrelation, averaged over chains.");
    return grid.figure();
  }

  private static double[] function(Grid grid, Source source, int variable) {
    Run run = source.run();
    int walkers = run.walkers();
    int most = Math.max(8, MOST_DRAWS / (run.chains() * walkers));
    List<double[]> lanes = new ArrayList<>();
    for (int chain = 0; chain < run.chains(); chain++) {
      int all = run.rows(chain) / walkers;
      int steps = Math.min(all, most);
      if (steps < all) {
        grid.note("Long chains are judged by their last " + Digits.count(steps) + " draws.");
      }
      double[] values = run.values(chain, variable, (all - steps) * walkers, all * walkers);
      for (int walker = 0; walker < walkers && steps > 0; walker++) {
        int offset = walker;
        lanes.add(
            IntStream.range(0, steps)
                .mapToDouble(step -> values[step * walkers + offset])
                .toArray());
      }
    }
    int[] lengths = lanes.stream().mapToInt(lane -> lane.length).toArray();
    int longest = Arrays.stream(lengths).max().orElse(0);
    return longest < 2
        ? new double[0]
        : Autocorrelation.of(lanes.stream().flatMapToDouble(Arrays::stream).toArray(), lengths)
            .function(Math.min(MOST_LAGS, longest / 2));
  }

  private static int lagsWorthShowing(double[] function) {
    int lag = 0;
    while (lag < function.length && Math.abs(function[lag]) > 0.05) {
      lag++;
    }
    return Math.max(25, lag * 3 / 2);
  }

  private static void paint(Sketch sketch, Source source, double[] function, int lags) {
    if (function.length == 0 || Double.isNaN(function[0])) {
      sketch.saying("Undefined: the draws are too few, never move, or are not finite.");
      return;
    }
    double[] shown = Arrays.copyOf(function, Math.min(function.length, lags + 1));
    sketch.x().wholeNumbers();
    sketch.y().include(-0.05);
    sketch.bars(
        IntStream.range(0, shown.length).asDoubleStream().toArray(),
        lags > 60 ? 1 : 0.7,
        shown,
        source.colour());
    sketch.tips(lag -> "Lag " + lag + ": " + Digits.of(shown[lag], 3));
  }
}

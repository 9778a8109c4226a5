package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.jfree.data.Range;
import org.osgi.service.component.annotations.Component;

/** A histogram and a kernel estimate, over the exact density where it is known. */
@Component
@ServiceProvider(Plot.class)
public final class DensityPlot implements Plot {
  private static final int FINE_BINS = 240;
  private static final int SAMPLE = 20_000;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "density",
            "Density",
            "A histogram and a smooth density, over the exact curve where it is known.")
        .withRank(100);
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.kind() == OutputKind.POINT_ESTIMATE
        ? Optional.of("needs draws from a distribution")
        : Optional.empty();
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    for (Variable variable : grid.variables(Grid.MOST_VARIABLES)) {
      if (variable.isFinite()) {
        ProbabilitiesPlot.row(grid, variable);
        continue;
      }
      IdentityHashMap<Source, double[]> samples = new IdentityHashMap<>();
      for (Source source : grid.able(variable)) {
        Draws draws = grid.draws(source);
        samples.put(
            source,
            Rows.sample(draws, SAMPLE).sorted(draws.variable(source.indexOf(variable.name()))));
      }
      Optional<Range> range =
          Optional.ofNullable(scene.zoom().get(variable.name()))
              .or(() -> range(grid, samples.values()));
      grid.row(
          () -> new Sketch(variable.name(), "Density"),
          (sketch, source) ->
              range.ifPresent(
                  bins ->
                      paint(
                          grid,
                          sketch,
                          source,
                          variable,
                          bins,
                          samples.getOrDefault(source, new double[0]))),
          variable);
    }
    return grid.figure();
  }

  /** One range for every sampler's bins. A far tail would leave the rest in a single bin. */
  private static Optional<Range> range(Grid grid, Collection<double[]> samples) {
    Optional<Range> all = between(samples, 0);
    Optional<Range> core = between(samples, 0.01);
    if (all.isEmpty()
        || core.isEmpty()
        || core.get().getLength() == 0
        || all.get().getLength() < 3 * core.get().getLength()) {
      return all;
    }
    grid.note("Far tails are outside the range shown.");
    return core;
  }

  private static Optional<Range> between(Collection<double[]> samples, double tail) {
    return samples.stream()
        .filter(sorted -> sorted.length > 0)
        .map(sorted -> new Range(Rows.quantile(sorted, tail), Rows.quantile(sorted, 1 - tail)))
        .reduce(Range::combine);
  }

  private static void paint(
      Grid grid, Sketch sketch, Source source, Variable variable, Range range, double[] sorted) {
    Draws draws = grid.draws(source);
    int index = source.indexOf(variable.name());
    Histogram fine = new Histogram(range.getLowerBound(), range.getUpperBound(), FINE_BINS);
    draws.scan(draws.variable(index), true, (chain, row, value, weight) -> fine.add(value, weight));
    Histogram bars = fine.merged(draws.size() < 1000 ? 12 : draws.size() < 50_000 ? 6 : 4);
    double[] centres = bars.centres();
    double[] heights = bars.densities();
    sketch.bars(centres, 0.92 * bars.width(), heights, Theme.fade(source.colour(), 0.35));
    sketch.tips(
        b ->
            Digits.of(100 * heights[b] * bars.width(), 3)
                + "% from "
                + Digits.resolving(centres[b] - bars.width() / 2, bars.width())
                + " to "
                + Digits.resolving(centres[b] + bars.width() / 2, bars.width()));
    // Silverman's (1986) rule of thumb, with the interquartile range for the scale.
    double scale = (Rows.quantile(sorted, 0.75) - Rows.quantile(sorted, 0.25)) / 1.34;
    double bandwidth = Math.min(0.9 * scale * Math.pow((double) draws.size(), -0.2), bars.width());
    if (bandwidth > 0) {
      sketch.line(
          fine.centres(),
          Histogram.smooth(fine.densities(), bandwidth / fine.width()),
          source.colour(),
          1.8);
    }
    Optional<DoubleUnaryOperator> exact = source.run().known().marginalDensity(index);
    if (exact.isPresent()) {
      sketch.dashed(
          fine.centres(),
          Arrays.stream(fine.centres()).map(exact.get()).toArray(),
          grid.theme().ink());
      grid.note("Dashed curve: the exact density.");
    } else if (Double.isFinite(Grid.exactMean(source, index))) {
      sketch.upright(Grid.exactMean(source, index), grid.theme().ink());
      grid.note("Dashed line: the known mean.");
    }
  }
}

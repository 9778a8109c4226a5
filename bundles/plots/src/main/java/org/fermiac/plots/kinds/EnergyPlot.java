package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.Optional;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.osgi.service.component.annotations.Component;

/** The energies that a Hamiltonian chain visits, against its steps in energy (Betancourt 2016). */
@Component
@ServiceProvider(Plot.class)
public final class EnergyPlot implements Plot {
  private static final int BINS = 40;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "energy",
            "Energy",
            "Whether fresh momentum can carry a Hamiltonian chain across its energies.")
        .withRank(20);
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.statistics().contains(Statistics.ENERGY)
        ? Optional.empty()
        : Optional.of("needs a Hamiltonian sampler");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    grid.row(
        () -> new Sketch("Energy, centred", "Density"),
        (sketch, source) -> paint(grid, sketch, source));
    grid.note(
        "Bars: the energies visited. Line: the change from draw to draw, which should be nearly as wide.");
    return grid.figure();
  }

  private static void paint(Grid grid, Sketch sketch, Source source) {
    Draws draws = grid.draws(source);
    Draws.Reader energy = draws.statistic(Statistics.ENERGY);
    double[] sorted = Rows.sample(draws, 20_000).sorted(energy);
    if (sorted.length == 0) {
      return;
    }
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double reach =
        Math.max(mean - Rows.quantile(sorted, 0.001), Rows.quantile(sorted, 0.999) - mean);
    Histogram levels = new Histogram(-reach, reach, BINS);
    Histogram changes = new Histogram(-reach, reach, BINS);
    double[] previous = {Double.NaN};
    draws.scan(
        energy,
        false,
        (chain, row, value, one) -> {
          levels.add(value - mean, 1);
          changes.add(row == 0 ? Double.NaN : value - previous[0], 1);
          previous[0] = value;
        });
    sketch.bars(
        levels.centres(),
        0.92 * levels.width(),
        levels.densities(),
        Theme.fade(source.colour(), 0.5));
    double[][] steps = changes.steps();
    sketch.line(steps[0], steps[1], grid.theme().ink(), 1.4);
  }
}

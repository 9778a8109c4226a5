package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.ChainReport;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.osgi.service.component.annotations.Component;

/** The curves that a method reports as it goes, such as the log evidence and the ELBO. */
@Component
@ServiceProvider(Plot.class)
public final class ProgressPlot implements Plot {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "progress",
            "Progress",
            "The evidence, the ELBO and other curves, against the evaluations spent.")
        .withRank(10);
  }

  @Override
  public Optional<String> objection(Run run) {
    return names(run).findAny().isPresent()
        ? Optional.empty()
        : Optional.of("needs a method that reports its progress");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    scene.selection().sources().stream()
        .flatMap(source -> names(source.run()))
        .distinct()
        .limit(Grid.MOST_VARIABLES)
        .forEach(
            name ->
                grid.row(
                    () -> new Sketch("Evaluations", name),
                    (sketch, source) -> paint(grid, sketch, source, name)));
    return grid.figure(
        "This plot needs a method that reports its progress, such as its evidence or its ELBO.");
  }

  private static Stream<String> names(Run run) {
    return IntStream.range(0, run.chains())
        .boxed()
        .flatMap(chain -> run.report(chain).progress().keySet().stream());
  }

  private static void paint(Grid grid, Sketch sketch, Source source, String name) {
    if (names(source.run()).noneMatch(name::equals)) {
      sketch.saying("This method does not report it.");
      return;
    }
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics late = new DoubleSummaryStatistics();
    for (int chain = 0; chain < source.run().chains(); chain++) {
      List<ChainReport.Point> curve =
          source.run().report(chain).progress().getOrDefault(name, List.of());
      Thinned thinned = new Thinned(0, curve.size(), 600);
      IntStream.range(0, curve.size()).forEach(i -> thinned.add(i, curve.get(i).value()));
      double[][] points = thinned.points();
      double[] cost =
          Arrays.stream(points[0])
              .map(i -> Double.isNaN(i) ? i : (double) curve.get((int) i).evaluations())
              .toArray();
      Arrays.stream(points[1]).filter(Double::isFinite).forEach(all);
      Arrays.stream(points[1]).skip(points[1].length / 4).filter(Double::isFinite).forEach(late);
      Color colour = Theme.shade(source.colour(), chain, source.run().chains());
      sketch.line(cost, points[1], colour, 1.6);
      if (curve.size() < 40) {
        sketch.dots(cost, points[1], colour, 4);
      }
    }
    double span = late.getMax() - late.getMin();
    if (span > 0 && all.getMax() - all.getMin() > 10 * span) {
      sketch.y().restart(late.getMin() - span, late.getMax());
      grid.note("The first, far-off values are outside the range shown.");
    }
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.contains("evidence") || lower.contains("elbo")) {
      source
          .run()
          .known()
          .logEvidence()
          .ifPresent(
              exact -> {
                sketch.level(exact, grid.theme().ink());
                grid.note("Dashed: the exact log evidence.");
              });
    }
  }
}

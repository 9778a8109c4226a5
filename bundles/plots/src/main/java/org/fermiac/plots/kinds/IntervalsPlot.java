package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.osgi.service.component.annotations.Component;

/** Central intervals of several variables, with the samplers side by side. */
@Component
@ServiceProvider(Plot.class)
public final class IntervalsPlot implements Plot {
  private static final int MOST_VARIABLES = 40;
  private static final int SAMPLE = 50_000;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "intervals",
            "Intervals",
            "Central intervals of the selected variables, sampler beside sampler.")
        .withRank(50);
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
    List<Variable> variables =
        grid.variables(MOST_VARIABLES).stream()
            .filter(variable -> !variable.isCategorical())
            .toList();
    List<Source> sources = grid.able();
    if (variables.isEmpty() || sources.isEmpty()) {
      return Figure.saying(scene.theme(), "Select a numerical variable of a run that has draws.");
    }
    grid.note("Thin: 90% of the draws. Thick: 50%. Dot: the mean.");
    Sketch sketch = new Sketch("Value", "Variable");
    sketch.y().names(variables.stream().map(Variable::name).toList());
    double[] exact = new double[variables.size()];
    Arrays.fill(exact, Double.NaN);
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      Draws draws = grid.draws(source);
      Rows rows = Rows.sample(draws, SAMPLE);
      if (draws.isWeighted() || draws.size() > SAMPLE) {
        grid.note("Long or weighted runs are resampled to " + Digits.count(SAMPLE) + " draws.");
      }
      double offset = (s - (sources.size() - 1) / 2.0) * Math.min(0.16, 0.7 / sources.size());
      for (int v = 0; v < variables.size(); v++) {
        int index = source.indexOf(variables.get(v).name());
        if (index >= 0) {
          interval(sketch, source, rows.sorted(draws.variable(index)), v + offset);
          exact[v] = Double.isNaN(exact[v]) ? Grid.exactMean(source, index) : exact[v];
        }
      }
    }
    for (int v = 0; v < exact.length; v++) {
      if (Double.isFinite(exact[v])) {
        sketch.dashed(
            new double[] {exact[v], exact[v]},
            new double[] {v - 0.45, v + 0.45},
            scene.theme().ink());
        grid.note("Dashed: the known mean.");
      }
    }
    return new Figure(scene.theme(), 1, List.of(sketch.chart()))
        .legend(
            sources.stream()
                .map(source -> new Figure.Key(source.label(), source.colour()))
                .toList())
        .note(grid.note())
        .rowHeight(60 + variables.size() * (10 + 9 * sources.size()));
  }

  private static void interval(Sketch sketch, Source source, double[] sorted, double y) {
    double[] level = {y, y};
    double[] wide = {Rows.quantile(sorted, 0.05), Rows.quantile(sorted, 0.95)};
    double mean = Arrays.stream(sorted).average().orElse(Double.NaN);
    sketch.line(wide, level, source.colour(), 1.4);
    sketch.line(
        new double[] {Rows.quantile(sorted, 0.25), Rows.quantile(sorted, 0.75)},
        level,
        source.colour(),
        4);
    sketch.dots(new double[] {mean}, new double[] {y}, source.colour(), 8);
    double width = wide[1] - wide[0];
    sketch.tips(
        i ->
            source.label()
                + ": "
                + Digits.resolving(mean, width)
                + " ("
                + Digits.resolving(wide[0], width)
                + " to "
                + Digits.resolving(wide[1], width)
                + ")");
  }
}

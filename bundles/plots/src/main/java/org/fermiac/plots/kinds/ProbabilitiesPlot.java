package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.awt.Color;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.osgi.service.component.annotations.Component;

/** The share of draws in each state of a finite variable. */
@Component
@ServiceProvider(Plot.class)
public final class ProbabilitiesPlot implements Plot {
  private static final String PROBABILITY = "Probability";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "probabilities",
            "Probabilities",
            "The probability of each state, beside the exact one where it is known.")
        .withRank(40);
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.variables().stream().anyMatch(Variable::isFinite)
        ? Optional.empty()
        : Optional.of("needs a variable with finite states");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    grid.variables(Grid.MOST_VARIABLES).stream()
        .filter(Variable::isFinite)
        .forEach(variable -> row(grid, variable));
    return grid.figure("Select a variable with finite states.");
  }

  static void row(Grid grid, Variable variable) {
    grid.row(
        () -> blank(variable), (sketch, source) -> paint(grid, sketch, source, variable), variable);
  }

  private static Sketch blank(Variable variable) {
    if (variable.isCategorical()) {
      Sketch sketch = new Sketch(PROBABILITY, variable.name());
      sketch.y().names(variable.states());
      return sketch;
    }
    Sketch sketch = new Sketch(variable.name(), PROBABILITY);
    if (IntStream.range(0, variable.states().size()).allMatch(s -> variable.value(s) % 1 == 0)) {
      sketch.x().wholeNumbers();
    }
    return sketch;
  }

  private static void paint(Grid grid, Sketch sketch, Source source, Variable variable) {
    int index = source.indexOf(variable.name());
    int states = variable.states().size();
    if (!source.run().variables().get(index).equals(variable)) {
      sketch.saying("This run gives " + variable.name() + " other states.");
      return;
    }
    double[] shares = shares(grid.draws(source), index, variable);
    double[] values = IntStream.range(0, states).mapToDouble(variable::value).toArray();
    Optional<double[]> exact = source.run().known().probabilities(index);
    Color colour = Theme.fade(source.colour(), 0.8);
    if (variable.isCategorical()) {
      sketch.barsAcross(values, 0.7, shares, colour);
    } else {
      sketch.bars(values, 0.75 * gap(values), shares, colour);
    }
    sketch.tips(
        s ->
            variable.states().get(s)
                + ": "
                + Digits.of(shares[s])
                + exact.map(p -> " (exact " + Digits.of(p[s]) + ")").orElse(""));
    exact.ifPresent(
        p -> {
          sketch.diamonds(
              variable.isCategorical() ? p : values,
              variable.isCategorical() ? values : p,
              grid.theme().ink());
          grid.note("Diamonds: the exact probabilities.");
        });
  }

  private static double[] shares(Draws draws, int index, Variable variable) {
    double[] weights = new double[variable.states().size()];
    draws.scan(
        draws.variable(index),
        true,
        (chain, row, value, weight) -> {
          int state = variable.state(value);
          if (state >= 0) {
            weights[state] += weight;
          }
        });
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> total > 0 ? weight / total : 0).toArray();
  }

  private static double gap(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .min()
        .orElse(1);
  }
}

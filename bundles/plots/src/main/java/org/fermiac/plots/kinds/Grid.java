package org.fermiac.plots.kinds;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fermiac.core.Moments;
import org.fermiac.core.Variable;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.jfree.chart.JFreeChart;

/** The usual arrangement of a plot: a column for each sampler and a row for each subject. */
final class Grid {
  /** More rows than anyone scrolls through, and few enough to draw at once. */
  static final int MOST_VARIABLES = 12;

  /** Draws one sampler's part of a row. */
  @FunctionalInterface
  interface Painter {
    void paint(Sketch sketch, Source source);
  }

  private final Plot plot;
  private final Scene scene;
  private final List<JFreeChart> charts = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final IdentityHashMap<Source, Draws> draws = new IdentityHashMap<>();

  Grid(Plot plot, Scene scene) {
    this.plot = plot;
    this.scene = scene;
  }

  Theme theme() {
    return scene.theme();
  }

  Draws draws(Source source) {
    return draws.computeIfAbsent(source, key -> new Draws(key.run()));
  }

  /** The selected variables that some run has, up to a limit that the note mentions. */
  List<Variable> variables(int most) {
    List<String> names = scene.selection().variables();
    if (names.size() > most) {
      note(
          "The first "
              + most
              + " of "
              + Digits.count(names.size())
              + " selected variables are shown.");
    }
    return names.stream().limit(most).flatMap(name -> find(name).stream()).toList();
  }

  private Optional<Variable> find(String name) {
    return scene.selection().sources().stream()
        .filter(source -> source.indexOf(name) >= 0)
        .map(source -> source.run().variables().get(source.indexOf(name)))
        .findFirst();
  }

  /** The sources that can be drawn, and that have these variables. */
  List<Source> able(Variable... needed) {
    return scene.selection().sources().stream()
        .filter(source -> obstacle(source, needed).isEmpty())
        .toList();
  }

  /** Adds a row. A sampler that cannot be drawn gets the reason in its place. */
  void row(Supplier<Sketch> blank, Painter painter, Variable... needed) {
    for (Source source : scene.selection().sources()) {
      Sketch sketch = blank.get();
      Optional<String> obstacle = obstacle(source, needed);
      if (obstacle.isEmpty()) {
        painter.paint(sketch, source);
      }
      charts.add(obstacle.map(sketch::saying).orElseGet(sketch::chart));
    }
  }

  private Optional<String> obstacle(Source source, Variable... needed) {
    if (!source.hasDraws()) {
      return Optional.of(source.status());
    }
    for (Variable variable : needed) {
      if (source.indexOf(variable.name()) < 0) {
        return Optional.of("This run has no " + variable.name() + ".");
      }
    }
    return plot.objection(source.run()).map(reason -> "This plot " + reason + ".");
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  String note() {
    return String.join(" ", notes);
  }

  List<Figure.Key> keys() {
    return scene.selection().sources().stream()
        .map(source -> new Figure.Key(source.label(), source.colour()))
        .toList();
  }

  /** The rows so far, or the hint if there are none. Many rows of one sampler are wrapped. */
  Figure figure(String hint) {
    int samplers = scene.selection().sources().size();
    if (charts.isEmpty()) {
      return Figure.saying(theme(), hint);
    }
    if (samplers == 1 && charts.size() > 3) {
      return new Figure(theme(), charts.size() > 6 ? 3 : 2, charts).legend(keys()).note(note());
    }
    return new Figure(theme(), samplers, charts).headings(keys()).note(note());
  }

  Figure figure() {
    return figure("Select a variable.");
  }

  /** A variable's true mean, or NaN. */
  static double exactMean(Source source, int variable) {
    return source.run().known().moments(variable).map(Moments::mean).orElse(Double.NaN);
  }
}

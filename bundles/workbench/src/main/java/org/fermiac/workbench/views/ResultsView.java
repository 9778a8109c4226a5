package org.fermiac.workbench.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.swing.JComponent;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Selection;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** A column for each sampler, holding the first two plots, by rank, that suit the runs. */
final class ResultsView {
  private static final int ROWS = 2;

  private final Site site;
  private final FollowingFigure figure;

  ResultsView(Site site) {
    this.site = site;
    figure = new FollowingFigure(site, "Results");
  }

  JComponent build() {
    site.follow(
        this::refresh, site.session().selected().changed(), site.session().pluginsChanged());
    return figure.component();
  }

  private void refresh() {
    Selection selection = site.selection();
    List<Plot> plots = site.session().installed().plots();
    String remark =
        site.session().selected().hasRepeats() ? "The first repeat of each sampler. " : "";
    figure.show(
        "",
        selection,
        (theme, zoom) -> {
          Figure drawn = draw(plots, selection, theme, zoom);
          return drawn.note(remark + drawn.note());
        });
  }

  private static Figure draw(
      List<Plot> plots, Selection selection, Theme theme, Map<String, Range> zoom) {
    List<Source> sources = selection.sources();
    Scene scene =
        new Scene(
            new Selection(sources, selection.variables().stream().limit(2).toList()), theme, zoom);
    List<JFreeChart> charts = new ArrayList<>();
    StringJoiner note = new StringJoiner(" ");
    for (Plot plot : selection.variables().isEmpty() ? List.<Plot>of() : plots) {
      // Until there are draws, nothing says which other plot suits.
      int rows = sources.stream().anyMatch(Source::hasDraws) ? ROWS : 1;
      if (charts.size() < rows * sources.size()
          && FollowingFigure.objection(plot, sources).isEmpty()) {
        Figure drawn = plot.draw(scene);
        if (drawn.headings().size() == sources.size()) {
          charts.addAll(drawn.charts().subList(0, sources.size()));
          note.add(drawn.note());
        }
      }
    }
    if (charts.isEmpty()) {
      return Figure.saying(theme, sources.get(0).status());
    }
    return new Figure(theme, sources.size(), charts)
        .headings(
            sources.stream()
                .map(source -> new Figure.Key(source.label(), source.colour()))
                .toList())
        .note(note.toString());
  }
}

package org.fermiac.reports;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Finding;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.engine.study.Grid;
import org.fermiac.engine.study.Ranking;
import org.fermiac.engine.study.Study;
import org.fermiac.engine.study.Sweep;
import org.fermiac.plots.CostChart;
import org.fermiac.plots.ProfileChart;
import org.fermiac.tables.TextFiles;
import org.fermiac.ui.Theme;

/** The report of a study. Scores are read one target at a time, and only their figures are kept. */
final class StudyReport {
  /** Later targets and sweeps are in the tables, without charts of their own. */
  private static final int MOST_IN_DETAIL = 24;

  private record Trouble(String target, Finding finding) {}

  private record Fit(Sweep sweep, Sweep.Series series) {}

  private final Study study;
  private final Grid grid;
  private final Document document;
  private final List<List<String>> matrix = new ArrayList<>();
  private final List<List<String>> everyFigure = new ArrayList<>();
  private final List<Trouble> troubles = new ArrayList<>();
  private final List<Comparison> detailed = new ArrayList<>();

  private StudyReport(Study study) {
    this.study = study;
    this.grid = study.grid();
    this.document = new Document(study.manifest().title());
  }

  static Document of(Manifest manifest) {
    return new StudyReport(Study.open(manifest.folder())).write();
  }

  private Document write() {
    matrix.add(
        Stream.concat(
                Stream.of("target", "measure"), grid.samplers().stream().map(Grid.Line::label))
            .toList());
    Ranking ranking = Ranking.of(study, this::read);
    document.note(
        Words.count(grid.targets().size(), "target")
            + ", "
            + Words.count(grid.samplers().size(), "sampler")
            + ", "
            + Words.count(grid.repeats(), "repeat")
            + " of each cell.");
    document.add(Block.Style.VERDICT, ranking.verdict());
    study
        .failure()
        .ifPresent(reason -> document.add(Block.Style.PLAIN, "The study stopped. " + reason));
    document.heading("Targets and samplers");
    document.note(
        ComparisonReport.MEASURES
            + " * marks the winner, † a cell with unconverged repeats, and ‡ one with failed repeats. A dash is a pair with no result.");
    document.table(new Block.Grid("matrix", matrix, matrix));
    document.table(new Block.Grid("cells", List.of(), everyFigure));
    ranking(ranking);
    sweeps();
    for (int target = 0; target < detailed.size(); target++) {
      if (study.isAtEqualCost(target)) {
        document.heading(grid.targets().get(target).label());
        document.add(Block.Style.PLAIN, detailed.get(target).verdict().text());
        ComparisonReport.errorAgainstCost(detailed.get(target).standings(), document);
      }
    }
    failures();
    JsonObject data = study.manifest().decode(json -> json.object("data"));
    List<JsonObject> inputs =
        grid.cells().stream()
            .map(Grid.Cell::data)
            .distinct()
            .flatMap(key -> data.objects(key).stream())
            .toList();
    document.provenance(study.manifest(), study.commandLine(), grid.seed(), inputs);
    document.heading("The study file");
    document.add(Block.Style.CODE, TextFiles.read(study.studyFile()).strip());
    return document;
  }

  private void read(Comparison comparison) {
    int target = matrix.size() - 1;
    String label = grid.targets().get(target).label();
    List<Standing> standings = comparison.standings();
    boolean byError = study.isRankedByError(target, comparison);
    List<String> row =
        new ArrayList<>(List.of(label, byError ? "mean error" : "ESS per evaluation"));
    row.addAll(Collections.nCopies(grid.samplers().size(), Columns.NONE));
    for (int i = 0; i < standings.size(); i++) {
      Standing standing = standings.get(i);
      String marks =
          (comparison.verdict().winner().equals(Optional.of(standing.label())) ? "*" : "")
              + (standing.unconvergedRepeats() > 0 ? "†" : "")
              + (standing.failedRepeats() > 0 ? "‡" : "");
      row.set(
          2 + study.cells(target).get(i).sampler(),
          (Columns.show(byError ? standing.error() : standing.essPerEvaluation()) + " " + marks)
              .strip());
    }
    matrix.add(row);
    List<List<String>> figures =
        ComparisonReport.allFigures(
                new Columns<>(standings).keepingEmptyColumns().text("target", standing -> label),
                Function.identity())
            .named("")
            .data();
    everyFigure.addAll(everyFigure.isEmpty() ? figures : figures.subList(1, figures.size()));
    comparison.findings().stream()
        .filter(finding -> finding.severity() != Finding.Severity.INFO)
        .forEach(finding -> troubles.add(new Trouble(label, finding)));
    if (target < MOST_IN_DETAIL) {
      detailed.add(comparison);
    }
  }

  private void ranking(Ranking ranking) {
    document.heading("Ranking and performance profiles");
    document.note(
        "A ratio is a sampler's error over the least on that target or, without a known answer or one budget, the best ESS per evaluation over its own. Ratios have no intervals; wins do.");
    document.table(
        new Columns<>(ranking.entries())
            .text("sampler", Ranking.Entry::label)
            .count("targets", entry -> entry.ratios().size())
            .count("wins", Ranking.Entry::wins)
            .count("failed or unconverged on", Ranking.Entry::troubled)
            .number("median ratio to the best", Ranking.Entry::medianRatio, 3)
            .named("ranking"));
    for (List<Ranking.Entry> group :
        Document.inCharts(ranking.entries()).stream().limit(3).toList()) {
      List<Color> colours = document.colours(group.stream().map(Ranking.Entry::label).toList());
      List<ProfileChart.Profile> profiles =
          IntStream.range(0, group.size())
              .mapToObj(
                  i ->
                      new ProfileChart.Profile(
                          group.get(i).label(), colours.get(i), group.get(i).ratios()))
              .toList();
      document.chart(
          "Performance profiles.",
          () -> ProfileChart.draw(profiles, grid.targets().size(), Theme.LIGHT));
    }
  }

  private void sweeps() {
    List<Sweep> sweeps = study.sweeps();
    if (sweeps.isEmpty()) {
      return;
    }
    document.heading("Cost against swept settings");
    document.note(
        "Cost here is evaluations after warm-up for each effective draw, by the mean ESS of the variables. Slopes are fitted to its logarithm over every repeat.");
    List<Fit> fits =
        sweeps.stream()
            .flatMap(sweep -> sweep.series().stream().map(series -> new Fit(sweep, series)))
            .toList();
    document.table(
        new Columns<>(fits)
            .text("swept", fit -> fit.sweep().family())
            .text("setting", fit -> fit.sweep().setting())
            .text("with", fit -> fit.series().label())
            .interval("log-log slope", fit -> fit.series().slope())
            .count(
                "unconverged repeats",
                fit ->
                    fit.series().points().stream().mapToInt(Sweep.Point::unconvergedRepeats).sum())
            .named("slopes"));
    List<Map.Entry<Fit, Sweep.Point>> points =
        fits.stream()
            .flatMap(fit -> fit.series().points().stream().map(point -> Map.entry(fit, point)))
            .toList();
    document.table(
        new Block.Grid(
            "sweeps",
            List.of(),
            new Columns<>(points)
                .text("swept", each -> each.getKey().sweep().family())
                .text("setting", each -> each.getKey().sweep().setting())
                .text("with", each -> each.getKey().series().label())
                .number("value", each -> each.getValue().value(), 6)
                .interval("cost", each -> each.getValue().cost())
                .named("")
                .data()));
    sweeps.stream()
        .flatMap(
            sweep ->
                Document.inCharts(sweep.series()).stream()
                    .map(group -> new Sweep(sweep.family(), sweep.setting(), group)))
        .limit(MOST_IN_DETAIL)
        .forEach(this::chart);
  }

  private void chart(Sweep sweep) {
    List<Color> colours =
        document.colours(sweep.series().stream().map(Sweep.Series::label).toList());
    List<CostChart.Curve> curves = new ArrayList<>();
    for (Sweep.Series series : sweep.series()) {
      String slope =
          series.slope().isDefined()
              ? String.format(Locale.ROOT, " (slope %.2f)", series.slope().value())
              : "";
      curves.add(
          new CostChart.Curve(
              series.label() + slope,
              colours.get(curves.size()),
              series.points().stream()
                  .map(point -> ComparisonReport.point(point.value(), point.cost()))
                  .toList()));
    }
    if (curves.stream()
        .flatMap(curve -> curve.points().stream())
        .anyMatch(point -> point.cost() > 0 && point.error() > 0)) {
      document.chart(
          sweep.family()
              + ": cost against "
              + sweep.setting()
              + ". Log axes show only positive values.",
          () ->
              CostChart.draw(
                  curves,
                  Double.NaN,
                  Theme.LIGHT,
                  sweep.setting(),
                  "Evaluations for each effective draw"));
    }
  }

  private void failures() {
    document.heading("Failures");
    document.note(
        "Each repeat was limited to "
            + Words.count((double) grid.limits().seconds())
            + " s and "
            + Words.count((double) grid.limits().megabytes())
            + " MB of heap.");
    if (troubles.isEmpty()) {
      document.add(
          Block.Style.PLAIN,
          "No repeat failed, none was found unconverged, and no two exact methods disagreed.");
    } else {
      document.table(
          new Columns<>(troubles)
              .text("target", Trouble::target)
              .text("what happened", trouble -> trouble.finding().message())
              .named("failures"));
    }
    if (!grid.gaps().isEmpty()) {
      document.table(
          new Columns<>(grid.gaps())
              .text("target", gap -> grid.targets().get(gap.target()).label())
              .text("unsuitable sampler", gap -> grid.samplers().get(gap.sampler()).label())
              .text("why", Grid.Gap::reason)
              .named("skipped"));
    }
  }
}

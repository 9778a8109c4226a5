package org.fermiac.workbench.views;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.fermiac.engine.Status;
import org.fermiac.engine.Summary;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.ComparisonJob;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.compare.ErrorCurve;
import org.fermiac.engine.compare.Interval;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.study.Study;
import org.fermiac.plots.CostChart;
import org.fermiac.plots.Digits;
import org.fermiac.ui.Figure;
import org.fermiac.workbench.session.Activity;
import org.fermiac.workbench.session.Entry;
import org.fermiac.workbench.session.Shown;
import org.fermiac.workbench.widgets.DataTable;
import org.fermiac.workbench.widgets.FigurePanel;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.Hinted;
import org.fermiac.workbench.widgets.Paragraph;
import org.fermiac.workbench.widgets.Stack;
import org.fermiac.workbench.widgets.TableColumnSpec;
import org.fermiac.workbench.widgets.Ui;
import org.fermiac.workbench.widgets.Worker;

/** The verdict on a comparison, or on any selected runs, with its table and error against cost. */
final class ComparisonView {

  /** A column's figure, which is shown only if some sampler has it. */
  private record Measure(String name, String meaning, Function<Standing, Interval> figure) {}

  private record Row(Standing standing, Color colour, List<Interval> figures) {}

  /** A comparison with all that takes time to compute. */
  private record Judged(
      Comparison comparison, List<List<Interval>> figures, List<List<CostChart.Point>> curves) {
    static Judged of(Comparison comparison) {
      return new Judged(
          comparison,
          comparison.standings().stream()
              .map(
                  standing ->
                      MEASURES.stream().map(measure -> measure.figure().apply(standing)).toList())
              .toList(),
          comparison.standings().stream()
              .map(
                  standing ->
                      standing.curve().stream()
                          .map(
                              at ->
                                  new CostChart.Point(
                                      (double) at.evaluations(),
                                      at.error().value(),
                                      at.error().low(),
                                      at.error().high()))
                          .toList())
              .toList());
    }
  }

  private static final List<Measure> MEASURES =
      List.of(
          new Measure(
              "Error",
              "The squared error of each first and second moment over its true variance, averaged.",
              Standing::error),
          new Measure(
              "ESS / evaluation",
              "The least bulk ESS of any variable, for each evaluation, warm-up included.",
              Standing::essPerEvaluation),
          new Measure(
              "ESS / second",
              "The least bulk ESS of any variable, for each second.",
              Standing::essPerSecond),
          new Measure(
              "Cost to 0.01",
              "The evaluations after which the error stays under 0.01.",
              Standing::costToAccuracy),
          new Measure(
              "Largest error", "The largest of the moments' errors.", Standing::largestError),
          new Measure("Log evidence", "The mean over repeats.", Standing::logEvidence),
          new Measure(
              "Evidence error",
              "The root mean squared error of the log evidence.",
              Standing::evidenceError),
          new Measure(
              "Densities",
              "Evaluations without a gradient, in one repeat.",
              Standing::densityEvaluations),
          new Measure(
              "Gradients",
              "Evaluations with a gradient, in one repeat.",
              Standing::gradientEvaluations));

  private final Site site;
  private final Paragraph verdict = new Paragraph("", "strong");
  private final Paragraph terms = new Paragraph("", "muted minor");
  private final Paragraph overall = new Paragraph("", "");
  private final JComboBox<String> studyTarget = Ui.named(new JComboBox<>(), "Target of the study");
  private final Stack findings = new Stack(6);
  private final DataTable<Row> table;
  private final FigurePanel chart;
  private final Worker worker = new Worker("verdict", this::fail);
  private final Worker ranker = new Worker("ranking", this::fail);
  private final JPanel content = new JPanel(new BorderLayout());
  private final Hinted body = new Hinted(content, "");
  private List<?> judged = List.of();
  private List<?> ranked = List.of();

  ComparisonView(Site site) {
    this.site = site;
    table = new DataTable<>("Standings", row -> row.standing().label(), site::tell);
    chart = site.figure("Error against cost");
  }

  JComponent build() {
    JPanel tools = Ui.row(table.copyButton(), Ui.tool(Glyph.SAVE, "Export figure", chart::export));
    JScrollPane words =
        Ui.scroll(
            Ui.padded(
                new Stack(
                    8,
                    Ui.line(Ui.label("Verdict", "title"), null, tools),
                    overall,
                    studyTarget,
                    verdict,
                    findings,
                    terms),
                8,
                12));
    content.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            words.setPreferredSize(
                new Dimension(Math.min(UIScale.scale(420), content.getWidth() * 2 / 5), 1));
            content.revalidate();
          }
        });
    content.add(words, BorderLayout.WEST);
    content.add(chart);
    studyTarget.addActionListener(event -> refresh());
    content.add(table.component(), BorderLayout.SOUTH);
    site.follow(
        this::refresh, site.session().selected().changed(), site.session().activities().changed());
    return body;
  }

  private void refresh() {
    List<Entry> entries = site.session().selected().entries();
    List<Shown> shown = site.session().selected().shown();
    boolean study = entries.size() == 1 && entries.get(0).kind() == Entry.Kind.STUDY;
    studyTarget.setVisible(study);
    overall.setVisible(study);
    if (study) {
      followStudy(entries.get(0));
    } else if (entries.size() == 1 && entries.get(0).kind() == Entry.Kind.COMPARISON) {
      Entry entry = entries.get(0);
      Optional<ComparisonJob> job =
          site.session().activities().all().stream()
              .flatMap(
                  activity ->
                      activity instanceof Activity.OfComparison own
                              && own.folder().equals(entry.path())
                          ? Stream.of(own.job())
                          : Stream.empty())
              .findFirst();
      judge(
          List.of(entry, job.map(own -> own.isDone() ? 2 : own.fraction()).orElse(0.0)),
          () -> job.map(ComparisonJob::snapshot).orElseGet(() -> Comparisons.open(entry.path())));
    } else if (shown.isEmpty()) {
      pause(
          "Tick samplers and press Compare to run them at equal cost, or select several runs in the Runs view.");
    } else if (shown.stream()
        .allMatch(
            run ->
                run.settled()
                    && run.record()
                        .filter(
                            record ->
                                record.status() == Status.RUNNING && record.request().isPresent())
                        .isEmpty())) {
      List<Summary> summaries = shown.stream().map(run -> run.summary().orElseThrow()).toList();
      judge(summaries.stream().map(Summary::run).toList(), () -> Comparison.ofRuns(summaries));
    } else {
      String problem = site.session().selected().problem();
      pause(
          problem.isEmpty() ? "The selected runs will be compared once they have ended." : problem);
    }
  }

  /** A study is a comparison for each of its targets, under a ranking over all of them. */
  private void followStudy(Entry entry) {
    // Reading every score is slow, so a running study is read again only at each twentieth.
    long stage =
        site.session().activities().running().stream()
            .filter(each -> each.folder().equals(entry.path()))
            .mapToLong(each -> (long) (20 * each.fraction()))
            .sum();
    if (!List.of(entry, stage).equals(ranked)) {
      ranked = List.of(entry, stage);
      ranker.queue(
          () -> {
            Study study = Study.open(entry.path());
            return Map.entry(
                study.ranking().verdict(),
                study.grid().targets().stream().map(target -> Ui.plain(target.label())).toList());
          },
          found -> {
            overall.say("Over all targets: " + found.getKey());
            DefaultComboBoxModel<String> targets =
                new DefaultComboBoxModel<>(found.getValue().toArray(String[]::new));
            Optional.ofNullable(studyTarget.getSelectedItem())
                .filter(found.getValue()::contains)
                .ifPresent(targets::setSelectedItem);
            studyTarget.setModel(targets);
            refresh();
          });
    } else if (!ranker.isBusy()) {
      int target = studyTarget.getSelectedIndex();
      judge(List.of(entry, stage, target), () -> Study.open(entry.path()).comparison(target));
    }
  }

  private void pause(String hint) {
    worker.cancel();
    judged = List.of();
    body.hint(hint);
  }

  private void fail(String problem) {
    body.hint(problem);
  }

  private void judge(List<?> state, Supplier<Comparison> comparison) {
    if (!state.equals(judged)) {
      judged = state;
      worker.queue(() -> Judged.of(comparison.get()), this::show);
    }
  }

  private void show(Judged result) {
    Comparison comparison = result.comparison();
    List<Standing> standings = comparison.standings();
    List<Color> colours =
        site.session().selected().colours(standings.stream().map(Standing::label).toList());
    body.hint("");
    verdict.say(comparison.verdict().text());
    terms.say(
        comparison
                .request()
                .map(
                    asked ->
                        Ui.count(asked.repeats(), "repeat")
                            + " of "
                            + Ui.count(asked.budget(), "evaluation")
                            + " on "
                            + asked.base().target().id()
                            + ", seed "
                            + asked.base().seed().orElse(0)
                            + ".")
                .map(text -> text + " ")
                .orElse("")
            + "Brackets hold 95% intervals.");
    findings.fill(
        comparison.findings().stream()
            .map(
                finding ->
                    Ui.line(
                        Ui.atTop(new JLabel(Glyph.of(finding.severity()))),
                        new Paragraph(finding.message(), "minor"),
                        null))
            .toList());
    List<Row> rows =
        IntStream.range(0, standings.size())
            .mapToObj(i -> new Row(standings.get(i), colours.get(i), result.figures().get(i)))
            .toList();
    table.set(columns(rows, comparison.verdict().winner()), rows);
    table
        .component()
        .setPreferredSize(new Dimension(1, UIScale.scale(38 + 22 * Math.min(8, rows.size()))));
    content.revalidate();
    List<CostChart.Curve> curves =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    new CostChart.Curve(
                        standings.get(i).label(), colours.get(i), result.curves().get(i)))
            .toList();
    boolean waiting = standings.stream().allMatch(standing -> standing.repeats() == 0);
    chart.show(
        (theme, zoom) ->
            waiting
                ? Figure.saying(theme, "No repeat has ended yet.")
                : CostChart.draw(curves, ErrorCurve.THRESHOLD, theme));
  }

  private static List<TableColumnSpec<Row>> columns(List<Row> rows, Optional<String> winner) {
    List<TableColumnSpec<Row>> columns = new ArrayList<>();
    columns.add(
        Columns.<Row>sampler(row -> row.standing().label(), Row::colour)
            .withRole(row -> winner.equals(Optional.of(row.standing().label())) ? "good" : ""));
    columns.add(
        TableColumnSpec.number(
            "Repeats",
            "The repeats that have ended.",
            64,
            row -> row.standing().repeats(),
            Digits::count));
    columns.add(
        TableColumnSpec.<Row>number(
                "Failed",
                "Repeats that threw or gave no draws.",
                52,
                row -> row.standing().failedRepeats(),
                Digits::count)
            .withRole(row -> row.standing().failedRepeats() > 0 ? "error" : ""));
    columns.add(
        TableColumnSpec.<Row>number(
                "Unconverged",
                "Repeats whose draws do not represent the target.",
                94,
                row -> row.standing().unconvergedRepeats(),
                Digits::count)
            .withRole(row -> row.standing().unconvergedRepeats() > 0 ? "warning" : ""));
    for (int i = 0; i < MEASURES.size(); i++) {
      int index = i;
      if (rows.stream().anyMatch(row -> row.figures().get(index).isDefined())) {
        columns.add(
            TableColumnSpec.<Row>number(
                    MEASURES.get(i).name(),
                    MEASURES.get(i).meaning(),
                    70,
                    row -> row.figures().get(index).value(),
                    Digits::of)
                .withText(row -> text(row.figures().get(index))));
      }
    }
    return columns;
  }

  private static String text(Interval interval) {
    double width = interval.high() - interval.low();
    double needed = Math.floor(Math.log10(Math.abs(interval.value()) / width)) + 2;
    int digits = Double.isFinite(needed) ? (int) Math.max(2, Math.min(9, needed)) : 4;
    return width > 0
        ? rounded(interval.value(), digits)
            + " ["
            + rounded(interval.low(), digits)
            + " to "
            + rounded(interval.high(), digits)
            + "]"
        : rounded(interval.value(), digits);
  }

  private static String rounded(double value, int digits) {
    String text = Digits.of(value, digits);
    return text.matches("\\d{4,}") ? Digits.count(Double.parseDouble(text)) : text;
  }
}

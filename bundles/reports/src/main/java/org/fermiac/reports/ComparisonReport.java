package org.fermiac.reports;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.compare.ErrorCurve;
import org.fermiac.engine.compare.Interval;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.plots.CostChart;
import org.fermiac.ui.Theme;

/** The report of a comparison, and the parts of it that a study repeats for each target. */
final class ComparisonReport {
  static final String MEASURES =
      "Brackets hold 95% intervals over repeats. An error is the squared error of a first or second moment over its true variance; the mean and the largest are taken over moments."
          + " ESS is the least bulk ESS of any variable. Costs include set-up and warm-up, and a density with its gradient counts as one evaluation.";

  private ComparisonReport() {}

  static Document of(Manifest manifest) {
    Comparison comparison = Comparisons.open(manifest.folder());
    ComparisonRequest request = comparison.request().orElseThrow();
    List<Standing> standings = comparison.standings();
    Document document = new Document(manifest.title());
    document.note(
        request.base().target()
            + ": "
            + Words.count(request.repeats(), "repeat")
            + " of "
            + Words.count(request.budget(), "evaluation")
            + " for each sampler.");
    document.add(Block.Style.VERDICT, comparison.verdict().text());
    document.heading("Results");
    document.note(MEASURES);
    document.table(allFigures(new Columns<>(standings), Function.identity()).named("samplers"));
    errorAgainstCost(standings, document);
    document.heading("Failures and findings");
    if (comparison.findings().isEmpty()) {
      document.add(
          Block.Style.PLAIN,
          "No repeat failed, none was found unconverged, and no two samplers disagreed.");
    }
    document.findings(comparison.findings());
    List<JsonObject> inputs =
        manifest.decode(
            json ->
                json.objects("entries").stream()
                    .flatMap(entry -> entry.objects("inputs").stream())
                    .toList());
    document.provenance(
        manifest, request.commandLine(), request.base().seed().orElseThrow(), inputs);
    return document;
  }

  static <T> Columns<T> allFigures(Columns<T> columns, Function<T, Standing> standing) {
    return columns
        .text("sampler", standing.andThen(Standing::label))
        .interval("mean error", standing.andThen(Standing::error))
        .interval("largest error", standing.andThen(Standing::largestError))
        .interval("cost to stay under 0.01", standing.andThen(Standing::costToAccuracy))
        .interval("ESS per evaluation", standing.andThen(Standing::essPerEvaluation))
        .interval("ESS per second", standing.andThen(Standing::essPerSecond))
        .interval("log evidence", standing.andThen(Standing::logEvidence))
        .interval("RMS error of log evidence", standing.andThen(Standing::evidenceError))
        .count("density only", item -> standing.apply(item).densityEvaluations().value())
        .count("with gradient", item -> standing.apply(item).gradientEvaluations().value())
        .count("repeats", item -> standing.apply(item).repeats())
        .count("failed", item -> standing.apply(item).failedRepeats())
        .count("unconverged", item -> standing.apply(item).unconvergedRepeats());
  }

  /** The samplers of least error come first, so that the first chart holds the contest. */
  static void errorAgainstCost(List<Standing> standings, Document document) {
    List<Standing> scored =
        standings.stream()
            .filter(standing -> standing.error().isDefined())
            .sorted(Comparator.comparingDouble(standing -> standing.error().value()))
            .toList();
    for (List<Standing> group : Document.inCharts(scored).stream().limit(3).toList()) {
      List<Color> colours = document.colours(group.stream().map(Standing::label).toList());
      List<CostChart.Curve> curves =
          IntStream.range(0, group.size())
              .mapToObj(
                  i ->
                      new CostChart.Curve(
                          group.get(i).label(),
                          colours.get(i),
                          group.get(i).curve().stream()
                              .map(point -> point((double) point.evaluations(), point.error()))
                              .toList()))
              .toList();
      document.chart(
          "Mean error against cost. A curve begins when warm-up ends.",
          () -> CostChart.draw(curves, ErrorCurve.THRESHOLD, Theme.LIGHT));
    }
  }

  static CostChart.Point point(double across, Interval up) {
    return new CostChart.Point(across, up.value(), up.low(), up.high());
  }
}

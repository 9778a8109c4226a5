package org.fermiac.reports;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Moments;
import org.fermiac.core.Run;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.CommandLines;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.Registered;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Selection;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;

/** The report of a single run. */
final class RunReport {
  private static final int MOST_PLOTTED = 4;

  private record State(VariableSummary of, int index) {
    String name() {
      return of.variable().states().get(index);
    }
  }

  private RunReport() {}

  static Document of(Engine engine, Manifest manifest) {
    Summary summary = engine.summarise(engine.open(manifest.folder()));
    RunRequest request = summary.run().request().orElseThrow();
    Document document = new Document(manifest.title());
    document.note(
        Words.count(summary.chains(), "chain")
            + " of "
            + Words.count(summary.draws(), "draw")
            + summary
                .run()
                .cost()
                .map(
                    cost ->
                        ", from "
                            + Words.count(cost.evaluations(), "evaluation")
                            + " in "
                            + Words.number(cost.seconds(), 2)
                            + " s.")
                .orElse("."));
    document.add(Block.Style.VERDICT, verdict(summary));
    document.findings(summary.findings());
    document.heading("Estimates");
    summary
        .logEvidence()
        .ifPresent(
            evidence ->
                document.add(
                    Block.Style.PLAIN,
                    "Log evidence: "
                        + Words.number(evidence.value(), evidence.standardError())
                        + ", standard error "
                        + Words.number(evidence.standardError(), 2)
                        + summary.known().logEvidence().stream()
                            .mapToObj(
                                exact -> "; exact " + Words.number(exact, evidence.standardError()))
                            .findFirst()
                            .orElse("")
                        + "."));
    if (summary.logEvidence().isEmpty()) {
      summary
          .known()
          .logEvidence()
          .ifPresent(
              exact ->
                  document.add(
                      Block.Style.PLAIN, "Exact log evidence: " + Words.number(exact, 7) + "."));
    }
    moments(summary, document);
    probabilities(summary, document);
    summary
        .known()
        .facts()
        .forEach((title, fact) -> document.add(Block.Style.PLAIN, title + ": " + fact));
    plots(engine, summary, document);
    document.provenance(
        manifest,
        CommandLines.run(request),
        request.seed().orElseThrow(),
        manifest.decode(json -> json.objects("inputs")));
    return document;
  }

  private static String verdict(Summary summary) {
    if (!summary.run().isComplete()) {
      return "The run is incomplete. Its figures are from the draws that it has.";
    } else if (summary.isUnconverged()) {
      return "Do not rely on these estimates: the diagnostics show that the draws do not represent the target.";
    }
    return summary.findings().stream()
            .anyMatch(finding -> finding.severity() != Finding.Severity.INFO)
        ? "Read the warnings before relying on these estimates."
        : "The diagnostics found no sign of trouble.";
  }

  private static void moments(Summary summary, Document document) {
    List<VariableSummary> variables =
        summary.variables().stream()
            .filter(variable -> !variable.variable().isCategorical())
            .toList();
    if (variables.isEmpty()) {
      return;
    }
    Columns<VariableSummary> columns =
        new Columns<>(variables).text("variable", VariableSummary::name);
    estimate(columns, "mean", VariableSummary::mean).number("MCSE", VariableSummary::mcse, 2);
    estimate(
        columns, "known mean", variable -> variable.exact().map(Moments::mean).orElse(Double.NaN));
    estimate(columns, "sd", VariableSummary::sd);
    estimate(columns, "5%", variable -> variable.figure(Figures.Q5));
    estimate(columns, "median", variable -> variable.figure(Figures.MEDIAN));
    estimate(columns, "95%", variable -> variable.figure(Figures.Q95));
    document.table(
        columns
            .count("bulk ESS", variable -> variable.figure(Figures.ESS_BULK))
            .count("tail ESS", variable -> variable.figure(Figures.ESS_TAIL))
            .number(
                "R-hat",
                variable -> variable.figure(Figures.RHAT),
                variable -> String.format(Locale.ROOT, "%.3f", variable.figure(Figures.RHAT)))
            .named("variables"));
  }

  private static Columns<VariableSummary> estimate(
      Columns<VariableSummary> columns, String title, ToDoubleFunction<VariableSummary> value) {
    return columns.number(
        title, value, variable -> Words.number(value.applyAsDouble(variable), variable.mcse()));
  }

  private static void probabilities(Summary summary, Document document) {
    List<State> states =
        summary.variables().stream()
            .flatMap(
                variable ->
                    IntStream.range(0, variable.variable().states().size())
                        .mapToObj(i -> new State(variable, i)))
            .toList();
    if (!states.isEmpty()) {
      document.table(
          new Columns<>(states)
              .text("variable", state -> state.of().name())
              .text("state", State::name)
              .number(
                  "probability", state -> state.of().figure(Figures.probability(state.name())), 4)
              .number("MCSE", state -> state.of().figure(Figures.probabilityError(state.name())), 2)
              .number(
                  "exact",
                  state ->
                      state
                          .of()
                          .exactProbabilities()
                          .map(exact -> exact[state.index()])
                          .orElse(Double.NaN),
                  4)
              .named("probabilities"));
    }
  }

  /** The leading plots, and any that a finding points to, for the variables of most concern. */
  private static void plots(Engine engine, Summary summary, Document document) {
    Run run = summary.run().draws();
    List<Plot> suited =
        engine.catalog().all(Plot.class).stream()
            .map(Registered::service)
            .filter(plot -> run.chains() > 0 && plot.objection(run).isEmpty())
            .toList();
    if (suited.isEmpty()) {
      return;
    }
    List<String> variables =
        Stream.concat(
                summary.findings().stream()
                    .flatMap(finding -> finding.variables().stream().limit(1)),
                summary.variables().stream().map(VariableSummary::name))
            .distinct()
            .limit(MOST_PLOTTED)
            .toList();
    Set<String> wanted = summary.findings().stream().map(Finding::plot).collect(Collectors.toSet());
    String label = summary.run().request().flatMap(RunRequest::sampler).orElseThrow().toString();
    Scene scene =
        new Scene(
            new Selection(
                List.of(new Source(label, document.colours(List.of(label)).get(0), run)),
                variables),
            Theme.LIGHT);
    document.heading("Draws");
    for (int i = 0; i < suited.size(); i++) {
      Plot plot = suited.get(i);
      if (i < 3 || wanted.contains(plot.descriptor().id())) {
        document.chart(
            plot.descriptor().name() + ". " + plot.descriptor().summary(), () -> plot.draw(scene));
      }
    }
  }
}

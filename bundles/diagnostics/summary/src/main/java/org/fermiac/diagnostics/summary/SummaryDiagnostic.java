package org.fermiac.diagnostics.summary;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/** Estimates each variable's distribution, and reports draws that cannot be summarised. */
@Component
@ServiceProvider(Diagnostic.class)
public final class SummaryDiagnostic implements Diagnostic {
  private static final String NON_FINITE = "nonFiniteDraws";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "summary",
            "Summary",
            "The mean, standard deviation and quantiles of each variable, and the probability of each state.")
        .withRank(100);
  }

  @Override
  public boolean suits(Run run) {
    return true;
  }

  @Override
  public Map<String, Double> measure(Column column) {
    Marginal marginal = Marginal.of(column);
    Variable variable = column.variable();
    Map<String, Double> figures = new LinkedHashMap<>();
    if (!variable.isCategorical()) {
      figures.put(Figures.MEAN, marginal.mean());
      figures.put(Figures.SD, marginal.sd());
      figures.put(Figures.Q5, marginal.quantile(0.05));
      figures.put(Figures.MEDIAN, marginal.quantile(0.5));
      figures.put(Figures.Q95, marginal.quantile(0.95));
    }
    for (int state = 0; state < variable.states().size(); state++) {
      figures.put(
          Figures.probability(variable.states().get(state)),
          marginal.indicator(variable.value(state)).mean());
    }
    int nonFinite = marginal.nonFinite();
    if (nonFinite > 0) {
      figures.put(NON_FINITE, (double) nonFinite);
    }
    return figures;
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    List<Finding> findings = new ArrayList<>();
    if (Rows.count(run) == 0) {
      findings.add(Finding.warning("There are no draws to summarise.").asUnconverged());
    }
    Flagged broken = Flagged.above(run, v -> figures.get(v, NON_FINITE), 0);
    findings.addAll(
        broken.finding(
            v ->
                Finding.warning(
                    Words.count(figures.get(v, NON_FINITE))
                        + " of "
                        + Words.count(Rows.count(run), "draw")
                        + broken.forWorst()
                        + " came out as NaN, missing or infinite, so the mean and its error are undefined. Look for an overflow, a division by zero or the log of a negative number. Other variables are not affected.")));
    if (run.kind().isMarkov()) {
      unequalLengths(run).ifPresent(findings::add);
    }
    return Assessment.of(findings);
  }

  private static Optional<Finding> unequalLengths(Run run) {
    int shortest = Arrays.stream(Rows.lengths(run)).min().orElse(0) / run.walkers();
    int longest = Arrays.stream(Rows.lengths(run)).max().orElse(0) / run.walkers();
    if (shortest == longest) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.info(
            "The chains differ in length, from "
                + Words.count(shortest)
                + " to "
                + Words.count(longest, "draw")
                + ". Every draw is used, and each chain counts in proportion to its length."));
  }
}

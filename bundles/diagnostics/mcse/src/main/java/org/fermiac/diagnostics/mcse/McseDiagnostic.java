package org.fermiac.diagnostics.mcse;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.weights.ParetoSmoothing;
import org.osgi.service.component.annotations.Component;

/** Gives each mean and probability its standard error, and says when the error means little. */
@Component
@ServiceProvider(Diagnostic.class)
public final class McseDiagnostic implements Diagnostic {
  private static final String TAIL_SHAPE = "tailShape";
  private static final String GROUPS = "effectiveGroups";

  /** A tail is fitted only if a draw lies this many widths of the 90% interval from the median. */
  private static final double OUTLYING = 10;

  /** The variance is infinite beyond a shape of 0.5; the margin allows for the error of the fit. */
  private static final double HEAVY = 0.7;

  private static final double FEW_GROUPS = 5;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "mcse",
            "Monte Carlo standard error",
            "How far each estimated mean and probability may lie from its true value by chance.")
        .withPaper(
            "Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Rank-normalization, folding, and localization: an improved R-hat for assessing convergence of MCMC. Bayesian Analysis 16(2).")
        .withRank(90);
  }

  @Override
  public boolean suits(Run run) {
    return !run.traits().contains(Trait.DETERMINISTIC);
  }

  @Override
  public Map<String, Double> measure(Column column) {
    Marginal marginal = Marginal.of(column);
    Variable variable = column.variable();
    Map<String, Double> figures = new LinkedHashMap<>();
    if (!variable.isCategorical()) {
      figures.put(Figures.MCSE, marginal.mcse());
    }
    for (int state = 0; state < variable.states().size(); state++) {
      figures.put(
          Figures.probabilityError(variable.states().get(state)),
          marginal.indicator(variable.value(state)).mcse());
    }
    if (isGrouped(column.run())) {
      figures.put(GROUPS, marginal.degreesOfFreedom() + 1);
    }
    if (!variable.isFinite()
        && column.run().kind() != OutputKind.WEIGHTED
        && !Double.isNaN(marginal.mcse())) {
      double shape = tailShape(marginal);
      if (!Double.isNaN(shape)) {
        figures.put(TAIL_SHAPE, shape);
      }
    }
    return figures;
  }

  private static boolean isGrouped(Run run) {
    return !run.kind().isMarkov() && run.statistics().contains(Statistics.GROUP);
  }

  private static double tailShape(Marginal marginal) {
    double median = marginal.quantile(0.5);
    double width = marginal.quantile(0.95) - marginal.quantile(0.05);
    double reach = Math.max(marginal.quantile(1) - median, median - marginal.quantile(0));
    if (!(width > 0 && reach > OUTLYING * width)) {
      return Double.NaN;
    }
    // A million draws fix the shape well enough, and bound the memory.
    double[] values = marginal.values();
    int stride = 1 + values.length / (1 << 20);
    return ParetoSmoothing.of(
            IntStream.range(0, values.length / stride)
                .mapToDouble(i -> Math.log(Math.abs(values[i * stride] - median)))
                .toArray())
        .k();
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    Flagged heavy = Flagged.above(run, v -> figures.get(v, TAIL_SHAPE), HEAVY);
    List<Finding> findings =
        new ArrayList<>(
            heavy.finding(
                v ->
                    Finding.warning(
                            "the tails are so heavy (Pareto shape "
                                + Words.number(figures.get(v, TAIL_SHAPE), 2)
                                + heavy.forWorst()
                                + ") that the variance, and perhaps the mean, may not exist, and the standard error cannot be trusted. Report the median and quantiles instead.")
                        .shownBy("running-mean")));
    if (isGrouped(run)) {
      findings.addAll(
          Flagged.where(run, v -> figures.get(v, GROUPS) < 1.001)
              .finding(
                  v ->
                      Finding.warning(
                          "all the draws that count belong to one dependent group (one scramble, or the offspring of one particle), so there is no standard error. Run more chains.")));
      Flagged few =
          Flagged.where(
              run, v -> figures.get(v, GROUPS) >= 1.001 && figures.get(v, GROUPS) < FEW_GROUPS);
      findings.addAll(
          few.finding(
              v ->
                  Finding.info(
                      "the standard error rests on only "
                          + Words.number(figures.get(v, GROUPS), 2)
                          + " independent groups of draws, so it is itself uncertain. Run more chains.")));
    }
    return Assessment.of(findings);
  }
}

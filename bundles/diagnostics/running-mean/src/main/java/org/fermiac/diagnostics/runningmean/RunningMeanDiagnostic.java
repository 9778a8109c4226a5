package org.fermiac.diagnostics.runningmean;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.RunningMean;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/**
 * Gives each mean and its error at earlier points of the run, and says when the error fails to
 * shrink.
 */
@Component
@ServiceProvider(Diagnostic.class)
public final class RunningMeanDiagnostic implements Diagnostic {
  private static final int[] PERCENTAGES = {10, 25, 50};

  /** With fewer effective draws, the early error is too rough to compare with. */
  private static final double LEAST_ESS = 1000;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "running-mean",
            "Running mean",
            "Each estimate and its standard error after a tenth, a quarter and a half of the draws.")
        .withRank(30);
  }

  @Override
  public boolean suits(Run run) {
    return RunningMean.suits(run);
  }

  @Override
  public Map<String, Double> measure(Column column) {
    Map<String, Double> figures = new LinkedHashMap<>();
    if (!column.variable().isCategorical()) {
      for (int percentage : PERCENTAGES) {
        RunningMean early = RunningMean.at(Marginal.of(column), percentage / 100.0);
        figures.put("runningMean:" + percentage + "%", early.mean());
        figures.put(errorAt(percentage), early.mcse());
      }
    }
    return figures;
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    String early = errorAt(PERCENTAGES[0]);
    // Ten times the draws should leave a third of the error.
    Flagged growing =
        Flagged.above(
            run,
            v ->
                figures.get(v, Figures.ESS_BULK) >= LEAST_ESS
                    ? figures.get(v, Figures.MCSE) / figures.get(v, early)
                    : Double.NaN,
            1.5);
    return Assessment.of(
        growing.finding(
            v ->
                Finding.info(
                        "the error of the mean grew as draws accumulated, from "
                            + Words.number(figures.get(v, early), 2)
                            + " after a tenth of them to "
                            + Words.number(figures.get(v, Figures.MCSE), 2)
                            + growing.forWorst()
                            + ". Rare, large values dominate the mean, and more may be unseen. Take more draws, or report the median.")
                    .shownBy("running-mean")));
  }

  private static String errorAt(int percentage) {
    return "runningMcse:" + percentage + "%";
  }
}

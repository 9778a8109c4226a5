package org.fermiac.diagnostics.geweke;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Normal;
import org.fermiac.numerics.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Says whether the start of a chain still remembers its starting point, and how much to discard.
 */
@Component
@ServiceProvider(Diagnostic.class)
public final class GewekeDiagnostic implements Diagnostic {
  private static final String Z = "gewekeZ";
  private static final String BURN_IN = "burnIn";

  /** The chance of a false finding in a whole run, shared among its variables and chains. */
  private static final double FALSE_ALARM = 1e-4;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "geweke",
            "Geweke",
            "Whether the start of each chain differs from its second half, and how much to discard.")
        .withPaper(
            "Geweke (1992). Evaluating the accuracy of sampling-based approaches to the calculation of posterior moments. Bayesian Statistics 4.")
        .withRank(45);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind().isMarkov();
  }

  @Override
  public Map<String, Double> measure(Column column) {
    if (column.variable().isCategorical()) {
      return Map.of();
    }
    Run run = column.run();
    double[] values = Marginal.of(column).values();
    double limit = -Normal.quantile(FALSE_ALARM / 2 / run.chains() / run.variables().size());
    List<Drift> drifts = new ArrayList<>();
    int start = 0;
    for (int rows : Rows.lengths(run)) {
      Drift.of(stepMeans(values, start, rows / run.walkers(), run.walkers()))
          .ifPresent(drifts::add);
      start += rows;
    }
    return new TreeMap<>(
        Map.of(
            Z,
                drifts.stream()
                    .map(Drift::z)
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElse(Double.NaN),
            BURN_IN,
                drifts.stream()
                    .mapToDouble(drift -> drift.evidence() > limit ? drift.burnIn() : 0)
                    .max()
                    .orElse(Double.NaN)));
  }

  private static double[] stepMeans(double[] values, int start, int steps, int walkers) {
    if (walkers == 1) {
      return steps == values.length ? values : Arrays.copyOfRange(values, start, start + steps);
    }
    return IntStream.range(0, steps)
        .mapToDouble(
            step -> Vectors.mean(values, start + step * walkers, start + (step + 1) * walkers))
        .toArray();
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    Flagged drifting = Flagged.above(run, v -> figures.get(v, BURN_IN), 0);
    double burnIn =
        IntStream.range(0, run.variables().size())
            .mapToDouble(v -> figures.get(v, BURN_IN))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    String advice =
        burnIn < 0.5
            ? "Discard the first "
                + Words.percent(burnIn)
                + " (--burn-in "
                + Words.number(burnIn)
                + "), or lengthen the warm-up."
            : "The whole first half differs, so it may still be drifting. Discard that half (--burn-in 0.5) and run much longer.";
    return Assessment.of(
            drifting.finding(
                v ->
                    Finding.warning(
                            "the start of a chain differs from its second half (Geweke z "
                                + Words.number(figures.get(v, Z), 2)
                                + drifting.forWorst()
                                + "). "
                                + advice)
                        .shownBy("trace")))
        .withFigure("suggestedBurnIn", burnIn);
  }
}

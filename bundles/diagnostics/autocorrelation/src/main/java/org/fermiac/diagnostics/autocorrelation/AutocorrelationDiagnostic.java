package org.fermiac.diagnostics.autocorrelation;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.diagnosis.Flagged;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.chains.Autocorrelation;
import org.osgi.service.component.annotations.Component;

/** Measures how many steps a chain or a walker takes to forget where it was. */
@Component
@ServiceProvider(Diagnostic.class)
public final class AutocorrelationDiagnostic implements Diagnostic {
  private static final String TIME = "autocorrelationTime";
  private static final String FIRST_LAG = "lag1Autocorrelation";

  /** Below this, Sokal's window closes before the alternating correlations have cancelled. */
  private static final double ANTITHETIC = 0.5;

  private static final int TIMES_WANTED = 50;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "autocorrelation",
            "Autocorrelation",
            "The steps that a chain or a walker takes to forget where it was.")
        .withPaper(
            "Sokal (1997). Monte Carlo methods in statistical mechanics: foundations and new algorithms. In Functional Integration, Springer.")
        .withRank(50);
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
    Marginal marginal = Marginal.of(column);
    double time = Double.NaN;
    double firstLag = Double.NaN;
    if (!Double.isNaN(marginal.essMean())) {
      Autocorrelation autocorrelation =
          Autocorrelation.ofEnsembles(marginal.values(), Rows.lengths(run), run.walkers());
      firstLag = autocorrelation.function(1)[1];
      time = autocorrelation.integratedTime();
      if (time < ANTITHETIC) {
        time = marginal.values().length / marginal.essMean();
      }
    }
    return new TreeMap<>(Map.of(TIME, time, FIRST_LAG, firstLag));
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    if (run.kind() != OutputKind.ENSEMBLE) {
      return Assessment.of(List.of());
    }
    int steps = Arrays.stream(Rows.lengths(run)).max().orElse(0) / run.walkers();
    Flagged slow = Flagged.above(run, v -> TIMES_WANTED * figures.get(v, TIME), steps);
    return Assessment.of(
        slow.finding(
            v -> {
              double time = figures.get(v, TIME);
              return Finding.warning(
                      "the walkers ran for "
                          + Words.number(steps / time, 2)
                          + " autocorrelation times ("
                          + Words.number(time)
                          + " steps each"
                          + slow.forWorst()
                          + "). With fewer than "
                          + TIMES_WANTED
                          + " that time tends to be underestimated. Take at least "
                          + Words.count(Math.ceil(TIMES_WANTED * time))
                          + " draws for each walker.")
                  .shownBy("autocorrelation");
            }));
  }
}

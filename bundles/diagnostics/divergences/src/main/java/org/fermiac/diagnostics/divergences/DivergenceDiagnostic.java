package org.fermiac.diagnostics.divergences;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.Rows;
import org.fermiac.diagnosis.Words;
import org.osgi.service.component.annotations.Component;

/** Counts the trajectories whose energy error blew up, and says where they started. */
@Component
@ServiceProvider(Diagnostic.class)
public final class DivergenceDiagnostic implements Diagnostic {
  /** The share of all draws that lie below the median of the divergent ones. */
  private static final String POSITION = "divergenceQuantile";

  private static final int FEWEST_TO_LOCATE = 5;

  /** Beyond this share of divergent steps, the estimates are taken to be biased. */
  private static final double MANY = 0.01;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "divergences", "Divergences", "How many Hamiltonian trajectories diverged, and where.")
        .withPaper(
            "Betancourt (2017). A conceptual introduction to Hamiltonian Monte Carlo. arXiv:1701.02434.")
        .withRank(65);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind().isMarkov() && run.statistics().contains(Statistics.DIVERGENT);
  }

  @Override
  public Map<String, Double> measure(Column column) {
    double[] flags = Rows.statistic(column.run(), Statistics.DIVERGENT);
    double[] values = Marginal.of(column).values();
    double[] divergent =
        IntStream.range(0, flags.length)
            .filter(i -> flags[i] > 0)
            .mapToDouble(i -> values[i])
            .sorted()
            .toArray();
    if (divergent.length < FEWEST_TO_LOCATE) {
      return Map.of();
    }
    double median = divergent[divergent.length / 2];
    return Map.of(
        POSITION,
        Arrays.stream(values)
            .map(x -> x < median ? 1 : x == median ? 0.5 : 0)
            .average()
            .orElseThrow());
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    long count =
        Arrays.stream(Rows.statistic(run, Statistics.DIVERGENT)).filter(flag -> flag > 0).count();
    if (count == 0) {
      return Assessment.of(List.of()).withFigure("divergences", 0);
    }
    int rows = Rows.count(run);
    String seen =
        Words.count((double) count)
            + " of "
            + Words.count(rows, "step")
            + " diverged ("
            + Words.percent((double) count / rows)
            + "), so the chains may be missing a region of high curvature. ";
    Finding finding =
        locate(run, figures, count)
            .map(
                v -> {
                  String name = run.variables().get(v).name();
                  String advice =
                      figures.get(v, POSITION) < 0.5
                          ? "small " + name + "; if that sets a scale, try a non-centred form"
                          : "large " + name + "; try a tighter prior or another parameterisation";
                  return Finding.warning(
                          seen
                              + "They lie at "
                              + advice
                              + ". A higher target acceptance may also help.")
                      .about(List.of(name));
                })
            .orElseGet(
                () ->
                    Finding.warning(
                        seen
                            + "Try a higher target acceptance; if they remain, reparameterise, or look for a hard boundary in the density."))
            .shownBy("pairs");
    return Assessment.of(List.of(count > MANY * rows ? finding.asUnconverged() : finding))
        .withFigure("divergences", (double) count);
  }

  /** The variable in whose tail the divergences gather most, if more than chance would explain. */
  private static Optional<Integer> locate(Run run, Figures figures, long count) {
    double chance = 0.5 * Math.sqrt(2 * Math.log(20.0 * run.variables().size()) / (count + 2));
    IntToDoubleFunction offCentre = v -> Math.abs(figures.get(v, POSITION) - 0.5);
    return IntStream.range(0, run.variables().size())
        .filter(v -> offCentre.applyAsDouble(v) > Math.max(0.25, Math.min(0.48, chance)))
        .boxed()
        .max(Comparator.comparingDouble(offCentre::applyAsDouble));
  }
}

package org.fermiac.diagnostics.divergences;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Vectors;
import org.osgi.service.component.annotations.Component;

/** Says whether redrawing the momentum moves the energy far enough to explore the tails. */
@Component
@ServiceProvider(Diagnostic.class)
public final class EnergyDiagnostic implements Diagnostic {
  private static final double LOW = 0.3;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "energy", "E-BFMI", "How well fresh momenta explore the distribution of the energy.")
        .withPaper(
            "Betancourt (2016). Diagnosing suboptimal cotangent disintegrations in Hamiltonian Monte Carlo. arXiv:1604.00695.")
        .withRank(35);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind() == OutputKind.MARKOV_CHAIN && run.statistics().contains(Statistics.ENERGY);
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    double[] fractions =
        IntStream.range(0, run.chains())
            .mapToDouble(chain -> fraction(run.statistic(chain, Statistics.ENERGY)))
            .filter(Double::isFinite)
            .toArray();
    double least = Arrays.stream(fractions).min().orElse(Double.NaN);
    long low = Arrays.stream(fractions).filter(fraction -> fraction < LOW).count();
    List<Finding> findings =
        low == 0
            ? List.of()
            : List.of(
                Finding.warning(
                        "The energy changes too slowly in "
                            + low
                            + " of "
                            + Words.count(run.chains(), "chain")
                            + " (E-BFMI "
                            + Words.number(least, 2)
                            + "; it should be over 0.3), so the tails may be unexplored. Heavy tails and funnels cause this; try a non-centred form or tighter priors.")
                    .shownBy("energy"));
    return Assessment.of(findings).withFigure("ebfmi", least);
  }

  /** The sum of squared changes in energy, over the sum of its squared deviations. */
  private static double fraction(double[] energy) {
    double changes =
        IntStream.range(1, energy.length)
            .mapToDouble(i -> Math.pow(energy[i] - energy[i - 1], 2))
            .sum();
    return changes / (Vectors.variance(energy) * (energy.length - 1));
  }
}

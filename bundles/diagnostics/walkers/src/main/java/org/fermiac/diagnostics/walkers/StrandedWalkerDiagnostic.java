package org.fermiac.diagnostics.walkers;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Assessment;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.Names;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.Words;
import org.fermiac.numerics.Ordering;
import org.fermiac.numerics.Vectors;
import org.osgi.service.component.annotations.Component;

/** Finds walkers that never join the rest of their ensemble, or never move while the rest do. */
@Component
@ServiceProvider(Diagnostic.class)
public final class StrandedWalkerDiagnostic implements Diagnostic {
  /** A stranded walker shows in the log density or in most variables, so a few are enough. */
  private static final int MOST_VARIABLES = 20;

  /** The gap that makes a walker stranded, in widths of a typical walker's range. */
  private static final double GAP = 0.5;

  /** A walker that never moves is stuck if a typical one has moved this often. */
  private static final int MOVES_MISSED = 50;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "walkers",
            "Stranded walkers",
            "Whether any walker stays apart from the rest of its ensemble.")
        .withRank(68);
  }

  @Override
  public boolean suits(Run run) {
    return run.kind() == OutputKind.ENSEMBLE && run.walkers() > 2;
  }

  @Override
  public Assessment assess(Run run, Figures figures) {
    List<String> stranded = new ArrayList<>();
    int[] variables =
        IntStream.range(0, run.variables().size())
            .filter(v -> !run.variables().get(v).isFinite())
            .limit(MOST_VARIABLES)
            .toArray();
    for (int chain = 0; chain < run.chains(); chain++) {
      BitSet found = new BitSet();
      if (run.statistics().contains(Statistics.LOG_DENSITY)) {
        found.or(strandedIn(run.statistic(chain, Statistics.LOG_DENSITY), run.walkers()));
      }
      for (int variable : variables) {
        found.or(strandedIn(run.values(chain, variable), run.walkers()));
      }
      String ensemble = run.chains() > 1 ? " of ensemble " + (chain + 1) : "";
      found.stream().forEach(walker -> stranded.add("walker " + (walker + 1) + ensemble));
    }
    List<Finding> findings =
        stranded.isEmpty()
            ? List.of()
            : List.of(
                Finding.warning(
                        Words.count(stranded.size(), "walker")
                            + (stranded.size() == 1 ? " is" : " are")
                            + " stranded away from the rest ("
                            + Names.list(stranded)
                            + "), which distorts the estimates. A minor mode or a flat region can hold a walker for good. Lengthen the warm-up, or start the walkers near the main mode.")
                    .asUnconverged()
                    .shownBy("trace"));
    return Assessment.of(findings).withFigure("strandedWalkers", stranded.size());
  }

  private static BitSet strandedIn(double[] rows, int walkers) {
    BitSet stranded = new BitSet();
    if (rows.length < walkers || !Vectors.isFinite(rows)) {
      return stranded;
    }
    double[] lows = Arrays.copyOf(rows, walkers);
    double[] highs = Arrays.copyOf(rows, walkers);
    double[] moves = new double[walkers];
    for (int i = walkers; i < rows.length; i++) {
      int walker = i % walkers;
      lows[walker] = Math.min(lows[walker], rows[i]);
      highs[walker] = Math.max(highs[walker], rows[i]);
      moves[walker] += rows[i] != rows[i - walkers] ? 1 : 0;
    }
    double low = median(lows);
    double high = median(highs);
    double gap = GAP * (high - low);
    // Until a typical walker has moved often, being apart only means that the run is short.
    if (median(moves) >= MOVES_MISSED) {
      IntStream.range(0, walkers)
          .filter(w -> moves[w] == 0 || lows[w] > high + gap || highs[w] < low - gap)
          .forEach(stranded::set);
    }
    return stranded;
  }

  private static double median(double[] values) {
    return values[Ordering.of(values)[values.length / 2]];
  }
}

package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Theme;
import org.osgi.service.component.annotations.Component;

/** Each chain's share of the pooled ranks (Vehtari et al. 2021). */
@Component
@ServiceProvider(Plot.class)
public final class RankPlot implements Plot {
  private static final int BINS = 20;
  private static final int SAMPLE = 200_000;
  private static final int MOST_CHAINS = 16;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "rank", "Rank", "Where each chain's draws rank among all. Chains that agree are flat.")
        .withRank(70);
  }

  @Override
  public Optional<String> objection(Run run) {
    return hasInsertionRanks(run) || (run.kind().isMarkov() && run.chains() > 1)
        ? Optional.empty()
        : Optional.of("needs two or more Markov chains");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    for (Variable variable : grid.variables(Grid.MOST_VARIABLES)) {
      grid.row(
          () -> new Sketch("Rank of " + variable.name(), "Relative frequency"),
          (sketch, source) -> {
            List<Histogram> chains;
            if (hasInsertionRanks(source.run())) {
              chains = List.of(insertionRanks(grid.draws(source)));
              grid.note("For nested sampling: the ranks at which new live points entered.");
            } else {
              chains = ranks(grid.draws(source), source.indexOf(variable.name()));
            }
            for (int chain = 0; chain < chains.size(); chain++) {
              double[][] steps = chains.get(chain).steps();
              sketch.line(
                  steps[0], steps[1], Theme.shade(source.colour(), chain, chains.size()), 1.5);
            }
            sketch.y().startAtZero();
            sketch.y().include(2);
            sketch.level(1, grid.theme().ink());
          },
          variable);
    }
    grid.note("One line for each chain. Dashed: what agreement looks like.");
    return grid.figure();
  }

  private static boolean hasInsertionRanks(Run run) {
    return run.statistics().containsAll(List.of(Statistics.INSERTION_RANK, Statistics.LIVE_POINTS));
  }

  private static Histogram insertionRanks(Draws draws) {
    Rows rows = Rows.sample(new Draws(draws.run(), false), SAMPLE);
    double[] ranks = rows.read(draws.statistic(Statistics.INSERTION_RANK));
    double[] among = rows.read(draws.statistic(Statistics.LIVE_POINTS));
    Histogram histogram = new Histogram(0, 1, BINS);
    for (int i = 0; i < ranks.length; i++) {
      histogram.add((ranks[i] + Rows.spread(i)) / among[i], 1);
    }
    return histogram;
  }

  private static List<Histogram> ranks(Draws draws, int variable) {
    Rows rows = Rows.sample(draws, SAMPLE);
    double[] pooled = rows.sorted(draws.variable(variable));
    List<Histogram> chains = new ArrayList<>();
    for (int chain = 0; chain < Math.min(MOST_CHAINS, draws.run().chains()); chain++) {
      Histogram histogram = new Histogram(0, 1, BINS);
      double[] values = rows.read(draws.variable(variable), chain);
      for (int i = 0; i < values.length; i++) {
        if (Double.isFinite(values[i])) {
          // Tied draws share their ranks evenly.
          int below = countBelow(pooled, values[i]);
          int tied = countBelow(pooled, Math.nextUp(values[i])) - below;
          histogram.add((below + tied * Rows.spread(i)) / pooled.length, 1);
        }
      }
      chains.add(histogram);
    }
    return chains;
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

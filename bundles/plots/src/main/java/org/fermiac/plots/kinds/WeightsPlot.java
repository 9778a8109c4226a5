package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Statistics;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.osgi.service.component.annotations.Component;

/** The weights in order, and how few draws hold most of the total. */
@Component
@ServiceProvider(Plot.class)
public final class WeightsPlot implements Plot {
  /** Weights are ranked in bins of their logarithm, down to this far below the largest. */
  private static final double LOG_RANGE = 40;

  private static final int BINS = 2000;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("weights", "Weights", "Whether a few draws carry most of the weight.")
        .withRank(30);
  }

  @Override
  public Optional<String> objection(Run run) {
    return run.statistics().contains(Statistics.LOG_WEIGHT)
        ? Optional.empty()
        : Optional.of("needs weighted draws");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    grid.row(() -> new Sketch("Draw, all chains", "Weight / mean weight"), WeightsPlot::inOrder);
    grid.row(
        () -> new Sketch("Heaviest draws", "Share of all weight").logX(),
        (sketch, source) -> shares(grid, sketch, source));
    return grid.figure();
  }

  private static void inOrder(Sketch sketch, Source source) {
    Draws draws = new Draws(source.run(), true);
    int size = (int) Math.min(Integer.MAX_VALUE, draws.size());
    Thinned thinned = new Thinned(0, size, 600);
    double[] total = {0};
    int[] seen = {0};
    draws.scan(
        draws.weights(),
        false,
        (chain, row, weight, one) -> {
          if (seen[0] < size) {
            total[0] += weight;
            thinned.add(seen[0]++, weight);
          }
        });
    double[][] points = thinned.points();
    sketch.y().startAtZero();
    sketch.line(
        points[0],
        Arrays.stream(points[1]).map(weight -> weight * size / total[0]).toArray(),
        source.colour(),
        1);
  }

  private static void shares(Grid grid, Sketch sketch, Source source) {
    Draws draws = new Draws(source.run(), true);
    double[] counts = new double[BINS];
    double[] sums = new double[BINS];
    draws.scan(
        draws.weights(),
        false,
        (chain, row, weight, one) -> {
          int bin = (int) Math.min(BINS - 1, -Math.log(weight) / LOG_RANGE * BINS);
          counts[bin]++;
          sums[bin] += weight;
        });
    double total = Arrays.stream(sums).sum();
    double[] ranks =
        IntStream.rangeClosed(0, 150)
            .mapToDouble(i -> Math.rint(Math.pow((double) draws.size(), i / 150.0)))
            .distinct()
            .toArray();
    double[] shares = new double[ranks.length];
    double before = 0;
    double held = 0;
    int bin = 0;
    for (int i = 0; i < ranks.length; i++) {
      for (; bin < BINS - 1 && before + counts[bin] < ranks[i]; bin++) {
        before += counts[bin];
        held += sums[bin];
      }
      shares[i] = (held + sums[bin] * (ranks[i] - before) / counts[bin]) / total;
    }
    sketch.y().startAtZero();
    sketch.dashed(
        ranks, Arrays.stream(ranks).map(rank -> rank / draws.size()).toArray(), grid.theme().ink());
    sketch.line(ranks, shares, source.colour(), 2);
    grid.note("Dashed: equal weights.");
  }
}

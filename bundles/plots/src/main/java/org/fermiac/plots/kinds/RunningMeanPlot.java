package org.fermiac.plots.kinds;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Run;
import org.fermiac.core.Trait;
import org.fermiac.core.Variable;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.diagnosis.RunningMean;
import org.fermiac.numerics.distributions.StudentT;
import org.fermiac.ui.Figure;
import org.fermiac.ui.Plot;
import org.fermiac.ui.Scene;
import org.fermiac.ui.Source;
import org.fermiac.ui.Theme;
import org.osgi.service.component.annotations.Component;

/**
 * The estimate of a mean as draws accumulate, with the standard error that the tables give. A run
 * too long to hold gets batch means instead.
 */
@Component
@ServiceProvider(Plot.class)
public final class RunningMeanPlot implements Plot {
  private static final int MOST_HELD = 200_000;
  private static final int POINTS = 50;
  private static final int SEGMENTS = 400;

  /** Few long batches stay honest about autocorrelation (Schmeiser 1982). */
  private static final int BATCHES = 20;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "running-mean", "Running mean", "The estimate and its error band as draws accumulate.")
        .withRank(90);
  }

  @Override
  public Optional<String> objection(Run run) {
    return RunningMean.suits(run)
        ? Optional.empty()
        : Optional.of("needs draws that can be stopped at any point");
  }

  @Override
  public Figure draw(Scene scene) {
    Grid grid = new Grid(this, scene);
    for (Variable variable : grid.variables(Grid.MOST_VARIABLES)) {
      String label =
          variable.isCategorical()
              ? "P(" + variable.name() + " = " + variable.states().get(0) + ")"
              : "Mean of " + variable.name();
      grid.row(
          () -> new Sketch("Draws, all chains", label),
          (sketch, source) -> paint(grid, sketch, source, variable),
          variable);
    }
    return grid.figure();
  }

  private static void paint(Grid grid, Sketch sketch, Source source, Variable variable) {
    int index = source.indexOf(variable.name());
    Draws draws = grid.draws(source);
    boolean held = draws.size() <= MOST_HELD;
    double[][] curve =
        held
            ? curve(draws, index, variable)
            : new Sums(draws, index, variable.isCategorical()).curve();
    double exact =
        variable.isCategorical()
            ? source.run().known().probabilities(index).map(p -> p[0]).orElse(Double.NaN)
            : Grid.exactMean(source, index);
    // The first estimates are wild, and would flatten the rest.
    int settled = curve[0].length / 20;
    DoubleSummaryStatistics shown =
        DoubleStream.concat(
                Stream.of(curve[1], curve[2], curve[3])
                    .flatMapToDouble(part -> Arrays.stream(part).skip(settled)),
                DoubleStream.of(exact))
            .filter(Double::isFinite)
            .summaryStatistics();
    sketch.y().fix(shown.getMin(), shown.getMax());
    sketch.band(curve[0], curve[2], curve[3], Theme.fade(source.colour(), 0.22));
    sketch.line(curve[0], curve[1], source.colour(), 1.8);
    grid.note(
        held
            ? "Band: two standard errors."
            : "Band of a long run: a 95% interval from batch means.");
    if (Double.isFinite(exact)) {
      sketch.level(exact, grid.theme().ink());
      grid.note("Dashed: the known answer.");
    }
  }

  /** The number of draws, the estimate, and the two ends of its band. */
  private static double[][] curve(Draws draws, int index, Variable variable) {
    Marginal values = Marginal.of(draws.run(), index);
    Marginal marginal = variable.isCategorical() ? values.indicator(variable.value(0)) : values;
    int points = Math.max(1, Math.min(POINTS, draws.longestChain() / draws.run().walkers() / 4));
    double[][] curve = new double[4][points];
    for (int i = 0; i < points; i++) {
      RunningMean estimate = RunningMean.at(marginal, (i + 1.0) / points);
      curve[0][i] = estimate.draws();
      curve[1][i] = estimate.mean();
      curve[2][i] = estimate.mean() - 2 * estimate.mcse();
      curve[3][i] = estimate.mean() + 2 * estimate.mcse();
    }
    return curve;
  }

  /** Cumulative sums over equal shares of each chain. */
  private static final class Sums {
    private final int segments;
    private final double[][] weighted;
    private final double[][] weights;
    private final double[] counts;

    Sums(Draws draws, int index, boolean firstState) {
      Run run = draws.run();
      segments = Math.max(1, Math.min(SEGMENTS, draws.longestChain() / run.walkers()));
      weighted = new double[run.chains()][segments + 1];
      weights = new double[run.chains()][segments + 1];
      counts = new double[segments + 1];
      boolean plain = run.traits().contains(Trait.PLAIN_WEIGHTS);
      double scale = plain ? Math.exp(draws.logScale()) : 1;
      int[] rows = IntStream.range(0, run.chains()).map(run::rows).toArray();
      draws.scan(
          draws.variable(index),
          true,
          (chain, row, value, weight) -> {
            int segment = 1 + (int) ((long) row * segments / rows[chain]);
            if (weight > 0) {
              weighted[chain][segment] +=
                  scale * weight * (firstState ? (value == 0 ? 1 : 0) : value);
            }
            weights[chain][segment] += plain ? 1 : weight;
            counts[segment]++;
          });
      Stream.of(weighted, weights, new double[][] {counts})
          .flatMap(Arrays::stream)
          .forEach(Sums::accumulate);
    }

    private static void accumulate(double[] values) {
      for (int i = 1; i < values.length; i++) {
        values[i] += values[i - 1];
      }
    }

    /** The number of draws, the estimate, and the two ends of its interval. */
    double[][] curve() {
      double[][] curve = new double[4][segments];
      for (int k = 1; k <= segments; k++) {
        double total = total(weights, k);
        double mean = total(weighted, k) / total;
        double error = halfWidth(k, mean) / total;
        curve[0][k - 1] = counts[k];
        curve[1][k - 1] = mean;
        curve[2][k - 1] = mean - error;
        curve[3][k - 1] = mean + error;
      }
      return curve;
    }

    private static double total(double[][] chains, int k) {
      return Arrays.stream(chains).mapToDouble(chain -> chain[k]).sum();
    }

    /** By the delta method for a ratio of sums over batches, before dividing by the weight. */
    private double halfWidth(int k, double mean) {
      int perChain = Math.min(k, Math.max(1, BATCHES / weights.length));
      int batches = perChain * weights.length;
      double squares = 0;
      for (int chain = 0; chain < weights.length; chain++) {
        for (int b = 0; b < perChain; b++) {
          int from = b * k / perChain;
          int to = (b + 1) * k / perChain;
          double residual =
              weighted[chain][to]
                  - weighted[chain][from]
                  - mean * (weights[chain][to] - weights[chain][from]);
          squares += residual * residual;
        }
      }
      return batches < 2
          ? Double.NaN
          : StudentT.quantile(0.975, batches - 1) * Math.sqrt(squares * batches / (batches - 1));
    }
  }
}

package org.fermiac.samplers.pathfinder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.fit.Outline;
import org.fermiac.numerics.weights.ParetoSmoothing;
import org.fermiac.numerics.weights.Resampling;
import org.fermiac.numerics.weights.Weights;

/** Draws from the equal mixture of the paths' Gaussians, a block in each step. */
final class PathfinderChain implements Chain {
  private static final int BLOCK = 1000;

  /** Candidates for each resampled draw. */
  private static final int POOL_FACTOR = 4;

  private static final int MOST_DRAWS_IN_A_BUDGET = 100_000;

  private final Context context;
  private final List<Climb> climbs = new ArrayList<>();
  private final List<LocalGaussian> gaussians = new ArrayList<>();
  private final boolean resamples;
  private final int wanted;
  private int drawn;
  private int blocks;
  private double paretoK;
  private double efficiency;

  PathfinderChain(Context context) {
    this.context = context;
    int paths = context.settings().get(PathfinderSampler.PATHS);
    long allowance = Budgets.remaining(context) / 2 / paths;
    for (int path = 0; path < paths; path++) {
      Climb climb = new Climb(context, allowance);
      if (climb.best != null) {
        climbs.add(climb);
        gaussians.add(climb.best);
      }
    }
    if (gaussians.isEmpty()) {
      throw new SamplingException(
          "No path gave a usable Gaussian. The density may be flat, improper or NaN around the starting points, or the budget too small.");
    }
    resamples = context.settings().get(PathfinderSampler.RESAMPLE);
    long affordable = Math.max(1, Budgets.remaining(context) / (resamples ? POOL_FACTOR : 1));
    wanted = (int) Math.min(affordable, context.draws().orElse(MOST_DRAWS_IN_A_BUDGET));
  }

  @Override
  public boolean step(Output out) {
    if (drawn == 0) {
      showPaths(out);
    }
    // The last block takes the remainder, so that none is too small to smooth.
    int count = wanted - drawn < 2 * BLOCK ? wanted - drawn : BLOCK;
    double[][] pool =
        new double[resamples ? POOL_FACTOR * count : count][context.space().dimension()];
    double[] logWeights = Arrays.stream(pool).mapToDouble(this::draw).toArray();
    ParetoSmoothing smoothing = ParetoSmoothing.of(logWeights);
    paretoK += smoothing.k();
    efficiency += Weights.kishEss(logWeights) / logWeights.length;
    blocks++;
    if (resamples) {
      resample(pool, smoothing.logWeights(), count, out);
    } else {
      IntStream.range(0, count).forEach(n -> out.draw(pool[n], logWeights[n]));
    }
    drawn += count;
    return drawn < wanted;
  }

  private void showPaths(Output out) {
    for (Climb climb : climbs) {
      climb.bounds.stream().filter(Double::isFinite).forEach(bound -> out.progress("elbo", bound));
      if (out.isWatched()) {
        out.event(Event.of(Event.Kind.TRAJECTORY, climb.points.toArray(double[][]::new)));
      }
    }
    gaussians.forEach(gaussian -> Outline.show(gaussian::colour, context.space().dimension(), out));
  }

  /**
   * Weighting against the whole mixture keeps a mode's weight apart from the paths that found it.
   */
  private double draw(double[] point) {
    Variates.normal(context.random(), point);
    gaussians.get(context.random().nextInt(gaussians.size())).colour(point);
    double logMixture =
        LogSpace.logMeanExp(gaussians.stream().mapToDouble(g -> g.logDensity(point)).toArray());
    double logWeight = context.density().logDensity(point) - logMixture;
    return Double.isFinite(logWeight) ? logWeight : Double.NEGATIVE_INFINITY;
  }

  private void resample(double[][] pool, double[] weights, int count, Output out) {
    if (!Double.isFinite(LogSpace.normalise(weights, weights))) {
      throw new SamplingException(
          "No draw from the fitted Gaussians has any density under the target. Use a sampler.");
    }
    int[] chosen = new int[count];
    Resampling.SYSTEMATIC.resample(context.random(), weights, chosen);
    Variates.shuffle(context.random(), chosen);
    for (int n : chosen) {
      out.statistic(Statistics.GROUP, (double) POOL_FACTOR * drawn + n);
      out.draw(pool[n]);
    }
  }

  @Override
  public void conclude(Output out) {
    out.figure("elbo", climbs.stream().mapToDouble(climb -> climb.bestBound).max().orElseThrow());
    double k = paretoK / blocks;
    out.figure("paretoK", k);
    // Draws that keep their weights are judged by the diagnostics instead.
    if (!resamples) {
      return;
    }
    // The shape of a tail ignores its size, so nearly equal weights can have a high k and do no
    // harm.
    if (!(k > ParetoSmoothing.threshold((long) POOL_FACTOR * Math.min(wanted, BLOCK)))
        || efficiency / blocks > 0.95) {
      out.finding(
          Finding.info(
              "These draws come from an approximation, whose bias the standard errors leave out. Its weights were even enough to resample, but cannot show a mode that no path found."));
    } else {
      out.finding(
          Finding.warning(
                  "Pareto k is too high for resampling to correct the fitted Gaussians, so these draws cannot be trusted. Use more paths or a longer history, or use a sampler.")
              .asUnconverged());
    }
  }

  @Override
  public void persist(State state) {
    drawn = state.integer("drawn", drawn);
    blocks = state.integer("blocks", blocks);
    paretoK = state.real("paretoK", paretoK);
    efficiency = state.real("efficiency", efficiency);
  }
}

package org.fermiac.markov;

import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Output;
import org.fermiac.core.Setting;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.Variates;

/**
 * Random-walk Metropolis with a Gaussian proposal. Warm-up finds each coordinate's scale, learns
 * the proposal's shape from the draws, and steers its size to the wanted acceptance.
 */
public final class RandomWalk implements Kernel {
  /** Settings that every random-walk sampler shares. */
  public static final Setting<Double> TARGET_ACCEPTANCE =
      Setting.real(
              "target-acceptance",
              "The share of proposals that warm-up aims to accept. By default it falls from 0.44 in one dimension to 0.234 in many.")
          .above(0)
          .below(1);

  private static final double LONGEST_SEARCH = 0.3;

  private final Context context;
  private final Metric metric;
  private final CoordinateSearch search;
  private final ShapeLearner shape;
  private final DualAveraging averaging;
  private final Windows windows = Windows.geometric(20, 0.02, 0.88, 16);
  private final double[] noise;
  private final double[] candidate;
  private boolean searching = true;
  private double stepSize;

  /**
   * A walk that aims at the {@link #TARGET_ACCEPTANCE} in the context's settings.
   *
   * @param dense whether to learn correlations as well as scales
   */
  public RandomWalk(Context context, boolean dense) {
    // These follow the optima for Gaussian targets in Gelman, Roberts and Gilks (1996).
    this(context, dense, context.space().dimension(), 0.234 + 0.206 / context.space().dimension());
  }

  /**
   * A walk over sites of any dimension, such as a model's parameters alone.
   *
   * @param acceptance the rate to aim at if the settings name none
   */
  public RandomWalk(Context context, boolean dense, int dimension, double acceptance) {
    this.context = context;
    metric = new Metric(dimension);
    search = new CoordinateSearch(dimension);
    shape = new ShapeLearner(metric, dense);
    double target = context.settings().find(TARGET_ACCEPTANCE).orElse(acceptance);
    stepSize = 2.38 / Math.sqrt(dimension);
    averaging = DualAveraging.gentle(target);
    averaging.restart(stepSize);
    noise = new double[dimension];
    candidate = new double[dimension];
  }

  @Override
  public void move(Site site, Density density, Output out) {
    if (searching) {
      out.statistic(Statistics.ACCEPTANCE, search.sweep(site, density, context.random(), out));
      if (search.hasSettled() || context.warmupProgress() >= LONGEST_SEARCH) {
        endSearch();
      }
      return;
    }
    Variates.normal(context.random(), noise);
    metric.colour(noise, candidate);
    double[] position = site.position();
    for (int i = 0; i < candidate.length; i++) {
      candidate[i] = position[i] + stepSize * candidate[i];
    }
    double acceptance =
        site.propose(candidate, density.logDensity(candidate), 0, context.random(), out);
    out.statistic(Statistics.ACCEPTANCE, acceptance);
    if (context.isWarmingUp()) {
      tune(position, acceptance);
    }
  }

  private void endSearch() {
    searching = false;
    metric.setDiagonal(search.scales());
  }

  private void tune(double[] position, double acceptance) {
    averaging.update(acceptance);
    if (!windows.isOver()) {
      shape.add(position);
      if (windows.closes(context.warmupProgress(), shape.count())) {
        shape.update();
        averaging.restart(averaging.average());
      }
    }
    stepSize = averaging.stepSize();
  }

  @Override
  public void endWarmup() {
    if (searching) {
      endSearch();
    }
    stepSize = averaging.average();
  }

  @Override
  public void conclude(Output out) {
    out.figure(Statistics.STEP_SIZE, stepSize);
  }

  @Override
  public void persist(State state) {
    searching = state.flag("searching", searching);
    stepSize = state.real("stepSize", stepSize);
    metric.persist(state.part("metric"));
    search.persist(state.part("search"));
    shape.persist(state.part("shape"));
    averaging.persist(state.part("averaging"));
    windows.persist(state.part("windows"));
  }
}

package org.fermiac.samplers.particlemetropolis;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fermiac.core.Context;
import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.core.capability.StateSpace;
import org.fermiac.markov.RandomWalk;
import org.fermiac.markov.Site;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.filtering.ParticleFilter;

/**
 * The chain's state is the parameters, one path, and the estimate with which they were accepted.
 */
final class MarginalChain implements MarkovChain {
  private static final int FEWEST_PARTICLES = 50;
  private static final int MOST_PARTICLES = 10_000;
  private static final int TRIAL_PASSES = 20;

  /** The shares of warm-up at which the filter is resized. */
  private static final double[] RESIZINGS = {0.1, 0.25, 0.5};

  private final Context context;
  private final StateSpace model;
  private final Site site;
  private final RandomWalk walk;
  private final double[] path;
  private final double[] point;
  private ParticleFilter filter;
  private int resizings;
  private double noise = Double.NaN;

  /** What the filter's latest pass gave, until it is known whether that was accepted. */
  private double pending = Double.NaN;

  MarginalChain(Context context) {
    this.context = context;
    model = context.require(StateSpace.class);
    int d = Math.max(1, model.parameters());
    // Noise in the likelihood lowers the best acceptance rate (Sherlock and others 2015).
    walk = new RandomWalk(context, true, d, 0.12 + 0.14 / d);
    Optional<Integer> given = context.settings().find(ParticleMetropolisSampler.PARTICLES);
    filter = new ParticleFilter(context, model, given.orElse(allowed(model.times())));
    resizings = given.isPresent() ? RESIZINGS.length : 0;
    path = new double[model.times() * model.stateDimension()];
    point = context.startingPoint();
    site = new Site(new double[model.parameters()], parameters -> 0);
    place(0, point);
  }

  private int allowed(double wanted) {
    return (int)
        Math.min(
            Math.max(FEWEST_PARTICLES, wanted),
            Math.min(MOST_PARTICLES, ParticleFilter.mostParticles(model)));
  }

  @Override
  public void place(int walker, double[] at) {
    double[] parameters = new double[model.parameters()];
    model.fromPoint(at, parameters, path);
    site.moveTo(parameters, model.logParameterPrior(parameters) + filter.pass(parameters, path));
  }

  @Override
  public boolean step(Output out) {
    if (context.isWarmingUp()) {
      tune();
    }
    Output quiet = new StatisticsOnly(out);
    if (model.parameters() == 0) {
      double[] none = site.position();
      out.statistic(
          Statistics.ACCEPTANCE, site.propose(none, estimate(none), 0, context.random(), quiet));
    } else {
      walk.move(site, this::estimate, quiet);
    }
    settle();
    model.toPoint(site.position(), path, point);
    out.statistic(
        Statistics.LOG_LIKELIHOOD, site.logDensity() - model.logParameterPrior(site.position()));
    out.draw(point);
    return true;
  }

  private double estimate(double[] parameters) {
    settle();
    double logPrior = model.logParameterPrior(parameters);
    pending =
        Double.isFinite(logPrior) ? logPrior + filter.pass(parameters) : Double.NEGATIVE_INFINITY;
    return pending;
  }

  /** If the latest pass was accepted, takes a path from it before the filter is used again. */
  private void settle() {
    if (Double.isFinite(pending) && pending == site.logDensity()) {
      System.arraycopy(filter.smooth(1, 0)[0], 0, path, 0, path.length);
    }
    pending = Double.NaN;
  }

  private void tune() {
    boolean resized =
        resizings < RESIZINGS.length && context.warmupProgress() >= RESIZINGS[resizings];
    if (resized) {
      resizings++;
      resize();
    }
    // Far from the posterior the estimate is so noisy that a lucky one would hold the chain for
    // ever.
    if (resized || context.warmupProgress() < RESIZINGS[1]) {
      double fresh = estimate(site.position());
      if (Double.isFinite(fresh)) {
        site.moveTo(site.position(), fresh);
      }
      settle();
    }
  }

  /** The variance falls as one over the size, and about 1 is best (Doucet and others 2015). */
  private void resize() {
    double[] trials =
        DoubleStream.generate(() -> filter.pass(site.position())).limit(TRIAL_PASSES).toArray();
    double variance =
        Vectors.isFinite(trials) ? Vectors.variance(trials) : Double.POSITIVE_INFINITY;
    int size = allowed(filter.size() * Math.min(4, variance));
    noise = Math.sqrt(variance * filter.size() / size);
    filter = new ParticleFilter(context, model, size);
  }

  @Override
  public void endWarmup() {
    walk.endWarmup();
  }

  @Override
  public void conclude(Output out) {
    out.figure("particles", filter.size());
    out.figure("logLikelihoodSd", noise);
    if (noise > 2) {
      out.finding(
          Finding.warning(
              "The filter's estimate of the likelihood is so noisy that the chain will stick. Set more particles, or try method=auxiliary."));
    }
  }

  @Override
  public void persist(State state) {
    site.persist(state.part("site"));
    walk.persist(state.part("walk"));
    state.reals("path", path);
    resizings = state.integer("resizings", resizings);
    noise = state.real("noise", noise);
    int size = state.integer("particles", filter.size());
    if (size != filter.size()) {
      filter = new ParticleFilter(context, model, size);
    }
  }

  /**
   * Hides the watcher from the walk, whose proposals are parameters and not points of the space.
   */
  private record StatisticsOnly(Output out) implements Output {
    @Override
    public void statistic(String name, double value) {
      out.statistic(name, value);
    }

    @Override
    public void draw(double[] point) {}

    @Override
    public void evidence(Estimate logEvidence) {}

    @Override
    public void figure(String name, double value) {}

    @Override
    public void progress(String name, double value) {}

    @Override
    public void finding(Finding finding) {}
  }
}

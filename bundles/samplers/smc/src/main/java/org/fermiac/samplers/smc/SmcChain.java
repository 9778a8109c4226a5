package org.fermiac.samplers.smc;

import java.util.List;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Estimate;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.Budgets;
import org.fermiac.numerics.fit.Reference;
import org.fermiac.numerics.tempering.Particle;
import org.fermiac.numerics.tempering.Population;

/** Runs one population. Under a budget, a small pilot first shows how many particles will fit. */
final class SmcChain implements Chain {
  private static final int FEWEST_PARTICLES = 8;
  private static final int FEWEST_FAMILIES = 5;
  private static final double POOR_MIXING = 0.8;

  /** Limits the memory of a population that is sized to a large budget. */
  private static final int MAX_NUMBERS = 2_000_000;

  private final Context context;
  private final Reference reference;

  private Population population;
  private long spentBefore;
  private int poorStages;

  SmcChain(Context context) {
    this.context = context;
    reference = Reference.of(context);
    spentBefore = context.evaluations();
    long left = Budgets.remaining(context);
    long pilotSize = Math.min(40 + 4L * context.space().dimension(), left / 50);
    int size = context.draws().orElse((int) Math.max(FEWEST_PARTICLES, pilotSize));
    if (size < FEWEST_PARTICLES) {
      throw new SamplingException(
          "SMC needs at least " + FEWEST_PARTICLES + " particles. Ask for more draws.");
    }
    if (left < 2L * size) {
      throw new SamplingException(
          "The budget leaves "
              + left
              + " evaluations for a chain, too few to move "
              + size
              + " particles. Raise it.");
    }
    population = newPopulation(size);
  }

  private Population newPopulation(int size) {
    Settings settings = context.settings();
    return new Population(
        context,
        reference,
        size,
        settings.get(SmcSampler.ESS_SHARE),
        settings.get(SmcSampler.MAX_MOVES));
  }

  @Override
  public boolean step(Output out) {
    boolean more = population.advance(Budgets.remaining(context));
    if (population.isBetweenStages()) {
      poorStages += population.memory() > POOR_MIXING ? 1 : 0;
      out.progress("inverseTemperature", population.power());
      out.progress("logEvidence", population.logEvidence().value());
    }
    if (out.isWatched()) {
      out.event(
          Event.of(
              Event.Kind.POPULATION,
              population.particles().stream().map(Particle::point).toArray(double[][]::new)));
    }
    if (more || (context.draws().isEmpty() && startsAgainLarger())) {
      return true;
    }
    report(out);
    return false;
  }

  private boolean startsAgainLarger() {
    double growth =
        Budgets.remaining(context) / (1.2 * (double) (context.evaluations() - spentBefore));
    int size = population.particles().size();
    double wanted = Math.min(growth * size, MAX_NUMBERS / (10.0 + context.space().dimension()));
    if (wanted < 1.25 * size) {
      return false;
    }
    population = newPopulation((int) wanted);
    spentBefore = context.evaluations();
    poorStages = 0;
    return true;
  }

  private void report(Output out) {
    List<Particle> particles = population.particles();
    Estimate evidence = population.logEvidence();
    for (int n = 0; n < particles.size(); n++) {
      Particle particle = particles.get(n);
      out.statistic(Statistics.GROUP, population.family(n));
      out.statistic(Statistics.LOG_DENSITY, particle.logDensity(1));
      out.statistic(Statistics.LOG_LIKELIHOOD, particle.logLikelihood());
      out.draw(particle.point(), evidence.value() - Math.log(particles.size()));
    }
    out.evidence(evidence);
    out.figure("particles", particles.size());
    out.figure("stages", population.stages());
    out.figure("effectiveFamilies", population.effectiveFamilies());
    if (population.wasHurried()) {
      warn(
          out,
          "The budget ran out before tempering ended, so the last stage was too long to trust. Raise the budget.");
    } else if (poorStages > population.stages() / 4) {
      warn(
          out,
          "The particles barely moved in many stages, so the evidence and the draws may be biased. Raise max-moves or the budget, or reparameterise.");
    } else if (population.effectiveFamilies() < FEWEST_FAMILIES) {
      warn(
          out,
          "The particles descend from a handful of ancestors, so the standard errors may be too small. Use more particles, or a higher ess-share.");
    }
  }

  private static void warn(Output out, String message) {
    out.finding(Finding.warning(message).asUnconverged());
  }

  @Override
  public void persist(State state) {
    population.persist(state.part("population"));
    spentBefore = state.count("spentBefore", spentBefore);
    poorStages = state.integer("poorStages", poorStages);
  }
}

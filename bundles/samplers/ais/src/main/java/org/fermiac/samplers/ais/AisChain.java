package org.fermiac.samplers.ais;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Event;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.numerics.fit.Reference;
import org.fermiac.numerics.tempering.Particle;
import org.fermiac.numerics.weights.MeanWeight;

/** One annealing run, and so one weighted draw, in each step. */
final class AisChain implements Chain {
  private final Context context;
  private final Reference reference;
  private final List<Schedule.Rung> rungs;
  private final MeanWeight evidence = new MeanWeight();

  AisChain(Context context, Reference reference, List<Schedule.Rung> rungs) {
    this.context = context;
    this.reference = reference;
    this.rungs = rungs;
  }

  @Override
  public boolean step(Output out) {
    Particle particle = Particle.draw(reference, context.space().dimension(), context.random());
    List<double[]> path = new ArrayList<>();
    double logWeight = 0;
    double power = 0;
    for (Schedule.Rung rung : rungs) {
      logWeight += (rung.power() - power) * particle.logLikelihood();
      if (logWeight == Double.NEGATIVE_INFINITY) {
        break;
      }
      power = rung.power();
      particle = rung.kernel().move(particle, power, context.random());
      if (out.isWatched()) {
        path.add(particle.point());
      }
    }
    if (!path.isEmpty()) {
      out.event(Event.of(Event.Kind.TRAJECTORY, path.toArray(double[][]::new)));
    }
    evidence.add(logWeight);
    evidence.trace(out);
    out.statistic(Statistics.LOG_DENSITY, particle.logDensity(1));
    out.statistic(Statistics.LOG_LIKELIHOOD, particle.logLikelihood());
    out.draw(particle.point(), logWeight);
    return true;
  }

  @Override
  public void conclude(Output out) {
    out.figure("temperatures", rungs.size());
    evidence.conclude(out);
  }

  @Override
  public void persist(State state) {
    evidence.persist(state.part("evidence"));
  }
}

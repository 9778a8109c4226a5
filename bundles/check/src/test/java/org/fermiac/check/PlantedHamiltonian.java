package org.fermiac.check;

import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.Context;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.State;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.LogSpace;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.weights.Weights;

/**
 * Hamiltonian Monte Carlo with a unit metric and a fixed step, by a jittered length or by doubling.
 */
final class PlantedHamiltonian implements MarkovChain {
  private static final double STEP = 0.4;
  private static final int MOST_DOUBLINGS = 6;

  private final Context context;
  private final Flaw flaw;
  private final boolean doubling;
  private final Gradient gradient;
  private Phase current;

  private final class Phase {
    final double[] position;
    final double[] momentum;
    final double[] slope;
    final double logDensity;

    Phase(double[] position, double[] momentum) {
      this.position = position;
      this.momentum = momentum;
      slope = new double[position.length];
      logDensity = gradient.logDensity(position, slope);
    }

    double logWeight() {
      return logDensity == Double.NEGATIVE_INFINITY
          ? logDensity
          : logDensity - 0.5 * Vectors.dot(momentum, momentum);
    }

    /** The flaw is symplectic Euler: it keeps volume, but retracing it does not return. */
    Phase leapfrog(double step) {
      double firstKick = flaw == Flaw.IRREVERSIBLE_LEAPFROG ? step : step / 2;
      double[] nextMomentum = momentum.clone();
      double[] nextPosition = position.clone();
      Vectors.addScaled(firstKick, slope, nextMomentum);
      Vectors.addScaled(step, nextMomentum, nextPosition);
      Phase next = new Phase(nextPosition, nextMomentum);
      Vectors.addScaled(step - firstKick, next.slope, nextMomentum);
      return next;
    }
  }

  PlantedHamiltonian(Context context, Flaw flaw, boolean doubling) {
    this.context = context;
    this.flaw = flaw;
    this.doubling = doubling;
    gradient = context.require(Gradient.class);
    current = at(context.startingPoint());
  }

  private Phase at(double[] point) {
    double[] momentum = new double[point.length];
    Variates.normal(context.random(), momentum);
    return new Phase(point.clone(), momentum);
  }

  @Override
  public boolean step(Output out) {
    if (flaw != Flaw.STALE_MOMENTUM) {
      Variates.normal(context.random(), current.momentum);
    }
    current = doubling ? noUTurn() : fixedLength();
    out.draw(current.position);
    return true;
  }

  private Phase fixedLength() {
    Phase end = current;
    for (int left = context.random().nextInt(1, 8);
        left > 0 && Double.isFinite(end.logDensity);
        left--) {
      end = end.leapfrog(STEP);
    }
    if (Math.log(context.random().nextDouble()) < end.logWeight() - current.logWeight()) {
      return end;
    }
    Vectors.scale(-1, current.momentum);
    return current;
  }

  private Phase noUTurn() {
    List<Phase> path = new ArrayList<>(List.of(current));
    Phase last = current;
    for (int depth = 0; depth < MOST_DOUBLINGS && !turns(path); depth++) {
      boolean forwards = context.random().nextBoolean();
      List<Phase> added = new ArrayList<>();
      Phase end = path.get(forwards ? path.size() - 1 : 0);
      while (added.size() < path.size() && Double.isFinite(end.logDensity)) {
        end = end.leapfrog(forwards ? STEP : -STEP);
        added.add(forwards ? added.size() : 0, end);
      }
      if (!Double.isFinite(end.logDensity) || turnsAnywhere(added)) {
        break;
      }
      path.addAll(forwards ? path.size() : 0, added);
      last = end;
    }
    double[] weights = path.stream().mapToDouble(Phase::logWeight).toArray();
    LogSpace.normalise(weights, weights);
    return flaw == Flaw.LAST_POINT ? last : path.get(Weights.choose(context.random(), weights));
  }

  private static boolean turnsAnywhere(List<Phase> path) {
    int half = path.size() / 2;
    return half > 0
        && (turns(path)
            || turnsAnywhere(path.subList(0, half))
            || turnsAnywhere(path.subList(half, path.size())));
  }

  private static boolean turns(List<Phase> path) {
    Phase first = path.get(0);
    Phase last = path.get(path.size() - 1);
    double[] span = last.position.clone();
    Vectors.addScaled(-1, first.position, span);
    return Vectors.dot(span, first.momentum) < 0 || Vectors.dot(span, last.momentum) < 0;
  }

  @Override
  public void place(int walker, double[] point) {
    current = at(point);
  }

  @Override
  public void persist(State state) {
    double[] position = state.reals("position", current.position);
    double[] momentum = state.reals("momentum", current.momentum);
    if (state.isRestoring()) {
      current = new Phase(position, momentum);
    }
  }
}

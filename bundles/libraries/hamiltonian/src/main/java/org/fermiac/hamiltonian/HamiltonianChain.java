package org.fermiac.hamiltonian;

import java.util.Optional;
import java.util.function.BiFunction;
import org.fermiac.core.Context;
import org.fermiac.core.MarkovChain;
import org.fermiac.core.Output;
import org.fermiac.core.SamplingException;
import org.fermiac.core.State;
import org.fermiac.core.Statistics;
import org.fermiac.core.capability.Gradient;
import org.fermiac.markov.Metric;
import org.fermiac.markov.Runaway;

/** A Markov chain made of an integrator, a transition and a way of tuning them. */
public final class HamiltonianChain implements MarkovChain {
  private static final double LOG_GOOD_ACCEPTANCE = Math.log(0.8);

  private final Context context;
  private final Gradient target;
  private final Metric metric;
  private final Integrator integrator;
  private final Transition transition;
  private final Tuning tuning;
  private final PhasePoint current;
  private final PhasePoint trial;
  private final Scouts scouts;
  private double stepSize;

  /**
   * Starts a chain on a target that offers a {@link Gradient}.
   *
   * @param dynamics makes the integrator, as {@code Leapfrog::new} does
   */
  public HamiltonianChain(
      Context context,
      BiFunction<Gradient, Metric, Integrator> dynamics,
      Transition transition,
      Tuning tuning) {
    this.context = context;
    this.transition = transition;
    this.tuning = tuning;
    int dimension = context.space().dimension();
    target = context.require(Gradient.class);
    metric = new Metric(dimension);
    integrator = dynamics.apply(target, metric);
    current = new PhasePoint(dimension);
    trial = new PhasePoint(dimension);
    scouts = new Scouts(context, target);
    start();
  }

  private void start() {
    for (int tries = 0; tries == 0 || current.logDensity() == Double.NEGATIVE_INFINITY; tries++) {
      if (tries == 100) {
        throw new SamplingException(
            "The gradient is not finite at any starting point, although the density is. Give other starting values, or use a sampler that needs no gradient, such as slice.");
      }
      place(0, context.startingPoint());
    }
    beginTuning();
  }

  private void beginTuning() {
    if (context.warmupSteps() > 0) {
      tuning.adaptation().begin(current, metric);
      metric.pullBack(current.gradient(), current.force());
    }
    stepSize = tuning.stepSize().orElse(1.0);
    if (tuning.stepSize().isEmpty() && hasCoordinates()) {
      findStepSize();
    }
  }

  @Override
  public boolean step(Output out) {
    double acceptance = transition.move(current, integrator, stepSize, out);
    Runaway.check(current.position(), context);
    out.statistic(Statistics.STEP_SIZE, stepSize);

    if (context.isWarmingUp() && hasCoordinates()) {
      tune(acceptance);
    }
    out.statistic(Statistics.LOG_DENSITY, current.logDensity());
    out.draw(current.position());
    return true;
  }

  /** A program may have no parameters, and only generate quantities. */
  private boolean hasCoordinates() {
    return metric.dimension() > 0;
  }

  private void tune(double acceptance) {
    Optional<double[]> refuge = tuning.rescues() ? scouts.findRefuge(current) : Optional.empty();
    if (refuge.isPresent()) {
      place(0, refuge.get());
      beginTuning();
      return;
    }
    MetricAdaptation.Change change =
        tuning.adaptation().learn(current, context.warmupProgress(), metric);
    if (change != MetricAdaptation.Change.NONE) {
      metric.pullBack(current.gradient(), current.force());
    }
    if (tuning.stepSize().isPresent()) {
      return;
    }
    if (change == MetricAdaptation.Change.ABRUPT) {
      findStepSize();
    } else {
      tuning.averaging().update(acceptance);
      stepSize = tuning.averaging().stepSize();
    }
  }

  /** Doubles or halves until one step is just accepted (Hoffman and Gelman 2014, algorithm 4). */
  private void findStepSize() {
    boolean growing = isAcceptable();
    do {
      stepSize *= growing ? 2 : 0.5;
      if (stepSize > Runaway.LIMIT) {
        throw new SamplingException(
            "A step of any length is accepted, so the target looks improper: its density does not fall away. Give every parameter a proper prior.");
      }
      if (stepSize < 1 / Runaway.LIMIT) {
        throw new SamplingException(
            "No step is accepted, however short. The density may jump or fail beside the current point, or its gradient may be wrong. Try other starting values, or slice.");
      }
    } while (isAcceptable() == growing);
    if (growing) {
      stepSize *= 0.5;
    }
    tuning.averaging().restart(stepSize);
  }

  private boolean isAcceptable() {
    trial.copyFrom(current);
    integrator.refresh(trial, context.random());
    double before = trial.energy();
    integrator.step(trial, stepSize);
    return before - trial.energy() > LOG_GOOD_ACCEPTANCE;
  }

  @Override
  public void place(int walker, double[] point) {
    System.arraycopy(point, 0, current.position(), 0, point.length);
    current.evaluate(target, metric);
    integrator.refresh(current, context.random());
  }

  @Override
  public void endWarmup() {
    stepSize = tuning.stepSize().orElse(tuning.averaging().average());
    transition.endWarmup();
  }

  @Override
  public void conclude(Output out) {
    out.figure(Statistics.STEP_SIZE, stepSize);
    out.figure("metricRank", metric.rank());
    transition.conclude(out);
    scouts.conclude(out);
  }

  @Override
  public void persist(State state) {
    current.persist(state);
    stepSize = state.real("stepSize", stepSize);
    metric.persist(state.part("metric"));
    tuning.adaptation().persist(state.part("adaptation"));
    tuning.averaging().persist(state.part("averaging"));
    transition.persist(state.part("transition"));
    scouts.persist(state.part("scouts"));
  }
}

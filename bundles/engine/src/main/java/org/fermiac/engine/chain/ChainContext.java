package org.fermiac.engine.chain;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Problem;
import org.fermiac.core.SamplingException;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;

/**
 * What a sampler is handed: the metered model, its stream, its start and how far warm-up has got.
 */
final class ChainContext implements Context {
  private static final int START_ATTEMPTS = 1000;

  private final Model model;
  private final Settings settings;
  private final ChainPlan plan;
  private final boolean needsGradient;
  private final Meter meter;
  private final Problem problem;
  private final RestorableUniformRandomProvider random;
  private double warmupProgress;

  ChainContext(Model model, Settings settings, ChainPlan plan, boolean needsGradient, Meter meter) {
    this.model = model;
    this.settings = settings;
    this.plan = plan;
    this.needsGradient = needsGradient;
    this.meter = meter;
    this.problem = new MeteredProblem(model, meter);
    this.random = Seeds.stream(plan.seed(), "chain", Integer.toString(plan.chain()));
  }

  void setWarmupProgress(double share) {
    warmupProgress = share;
  }

  @Override
  public double[] startingPoint() {
    double[] point = new double[space().dimension()];
    double[] gradient = new double[point.length];
    long failuresBefore = meter.failures();
    for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
      model.disperse(random, point);
      if (!plan.init().isEmpty()) {
        model.variables().assign(space(), plan.init(), point);
      }
      double logDensity =
          needsGradient
              ? require(Gradient.class).logDensity(point, gradient)
              : density().logDensity(point);
      if (logDensity > Double.NEGATIVE_INFINITY) {
        return point;
      }
    }
    String problemSeen =
        meter.failures() - failuresBefore > START_ATTEMPTS / 2
            ? "The log density"
                + (needsGradient ? " or its gradient" : "")
                + " could not be computed (NaN or overflow)"
            : "The density is zero";
    String advice =
        plan.init().isEmpty()
            ? problemSeen
                + " at each of "
                + START_ATTEMPTS
                + " starting points. Check the model, or give a start inside its support with --init."
            : problemSeen
                + " at the starting values given with --init. Choose values inside the support.";
    throw new SamplingException(
        advice + meter.lastReason().map(reason -> " The last reason was: " + reason).orElse(""));
  }

  @Override
  public Space space() {
    return problem.space();
  }

  @Override
  public Density density() {
    return problem.density();
  }

  @Override
  public <T> Optional<T> find(Class<T> capability) {
    return problem.find(capability);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public RestorableUniformRandomProvider random() {
    return random;
  }

  @Override
  public double normal() {
    return Variates.normal(random);
  }

  @Override
  public OptionalInt draws() {
    return plan.draws();
  }

  @Override
  public OptionalLong budget() {
    return plan.budget();
  }

  @Override
  public long evaluations() {
    return meter.evaluations();
  }

  @Override
  public int warmupSteps() {
    return plan.warmup();
  }

  @Override
  public double warmupProgress() {
    return warmupProgress;
  }
}

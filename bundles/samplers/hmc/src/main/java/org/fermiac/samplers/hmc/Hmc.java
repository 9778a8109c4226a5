package org.fermiac.samplers.hmc;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.Gradient;
import org.fermiac.hamiltonian.HamiltonianChain;
import org.fermiac.hamiltonian.JitteredLength;
import org.fermiac.hamiltonian.Leapfrog;
import org.fermiac.hamiltonian.Trajectory;
import org.fermiac.hamiltonian.Transition;
import org.fermiac.hamiltonian.Tuning;
import org.fermiac.markov.DualAveraging;
import org.osgi.service.component.annotations.Component;

/** Hamiltonian Monte Carlo. */
@Component
@ServiceProvider(Sampler.class)
public final class Hmc implements Sampler {
  private static final Setting<Integer> STEPS =
      Setting.integer(
              "steps",
              "A fixed number of leapfrog steps. By default the trajectory's length is tuned and jittered.")
          .atLeast(1);
  private static final Setting<Double> LENGTH =
      Setting.real(
              "length",
              "A fixed trajectory length, in the metric's units: 1.57 is a quarter turn on a Gaussian.")
          .above(0);
  private static final Setting<Double> JITTER =
      Setting.real(
              "jitter",
              "With fixed steps, the share by which the step size varies at random, so that trajectories do not keep ending where they began.")
          .atLeast(0)
          .below(1)
          .orElse(0.2);
  private static final Setting<Integer> MAX_STEPS =
      Setting.integer(
              "max-steps", "The most leapfrog steps in a trajectory whose steps are not fixed.")
          .atLeast(1)
          .orElse(1024);
  private static final Setting<Double> TARGET_ACCEPTANCE = Tuning.targetAcceptance(0.8);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "hmc",
              "Hamiltonian Monte Carlo",
              "Follows Hamiltonian dynamics from a random momentum, and accepts or refuses the end of the path.")
          .withPaper(
              "Duane, Kennedy, Pendleton and Roweth (1987). Hybrid Monte Carlo. Physics Letters B 195, 216–222.")
          .withSettings(
              STEPS,
              LENGTH,
              JITTER,
              MAX_STEPS,
              TARGET_ACCEPTANCE,
              Tuning.METRIC,
              Tuning.ADAPTATION,
              Tuning.STEP_SIZE)
          .withRank(30);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public List<Class<?>> needs(Settings settings) {
    return List.of(Gradient.class);
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return Set.of(Trait.REVERSIBLE);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return settings.isGiven(STEPS) && settings.isGiven(LENGTH)
        ? Optional.of("takes steps or length, not both")
        : Tuning.objection(problem.space(), settings);
  }

  @Override
  public Chain start(Context context) {
    DualAveraging averaging = DualAveraging.gentle(context.settings().get(TARGET_ACCEPTANCE));
    return new HamiltonianChain(
        context, Leapfrog::new, transition(context), Tuning.of(context, averaging));
  }

  private static Transition transition(Context context) {
    Settings settings = context.settings();
    if (settings.isGiven(STEPS)) {
      return fixedSteps(context, settings.get(STEPS), settings.get(JITTER));
    }
    return settings.isGiven(LENGTH)
        ? fixedLength(context, settings.get(LENGTH), settings.get(MAX_STEPS))
        : new JitteredLength(context, settings.get(MAX_STEPS));
  }

  private static Transition fixedSteps(Context context, int steps, double jitter) {
    Trajectory trajectory = new Trajectory(context);
    return (current, integrator, stepSize, out) -> {
      double jittered = stepSize * (1 + jitter * (2 * context.random().nextDouble() - 1));
      double acceptance = trajectory.follow(current, integrator, jittered, steps, out);
      trajectory.report(current, out);
      return acceptance;
    };
  }

  private static Transition fixedLength(Context context, double length, int mostSteps) {
    Trajectory trajectory = new Trajectory(context);
    return (current, integrator, stepSize, out) -> {
      // Rounding at random keeps the acceptance a smooth function of the step size being tuned.
      double steps = Math.max(1, Math.floor(length / stepSize + context.random().nextDouble()));
      double acceptance =
          trajectory.follow(
              current, integrator, length / steps, (int) Math.min(mostSteps, steps), out);
      trajectory.report(current, out);
      // No step is longer than the trajectory, so tuning must not ask for one.
      return stepSize > length ? 0 : acceptance;
    };
  }
}

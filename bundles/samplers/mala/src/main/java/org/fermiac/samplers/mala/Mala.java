package org.fermiac.samplers.mala;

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
import org.fermiac.core.Space;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.Gradient;
import org.fermiac.hamiltonian.HamiltonianChain;
import org.fermiac.hamiltonian.Leapfrog;
import org.fermiac.hamiltonian.Trajectory;
import org.fermiac.hamiltonian.Transition;
import org.fermiac.hamiltonian.Tuning;
import org.fermiac.markov.DualAveraging;
import org.osgi.service.component.annotations.Component;

/**
 * The Metropolis-adjusted Langevin algorithm, which is Hamiltonian Monte Carlo of one leapfrog
 * step.
 */
@Component
@ServiceProvider(Sampler.class)
public final class Mala implements Sampler {
  /** The optimum in many dimensions (Roberts and Rosenthal 1998). */
  private static final Setting<Double> TARGET_ACCEPTANCE = Tuning.targetAcceptance(0.574);

  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "mala",
              "MALA",
              "Proposes a Gaussian step that drifts up the gradient, and corrects it by the Metropolis–Hastings rule.")
          .withPaper(
              "Roberts and Tweedie (1996). Exponential convergence of Langevin distributions and their discrete approximations. Bernoulli 2, 341–363.")
          .withSettings(TARGET_ACCEPTANCE, Tuning.METRIC, Tuning.ADAPTATION, Tuning.STEP_SIZE);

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
  public int defaultWarmup(Space space, Settings settings) {
    return 3000;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return Tuning.objection(problem.space(), settings);
  }

  @Override
  public Chain start(Context context) {
    Trajectory trajectory = new Trajectory(context);
    Transition oneStep =
        (current, integrator, stepSize, out) ->
            trajectory.follow(current, integrator, stepSize, 1, out);
    DualAveraging averaging = DualAveraging.gentle(context.settings().get(TARGET_ACCEPTANCE));
    return new HamiltonianChain(context, Leapfrog::new, oneStep, Tuning.of(context, averaging));
  }
}

package org.fermiac.samplers.particlefilter;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Trait;
import org.fermiac.core.capability.StateSpace;
import org.fermiac.numerics.filtering.ParticleFilter;
import org.osgi.service.component.annotations.Component;

/** Particle filtering and smoothing, for a state-space model whose parameters are fixed. */
@Component
@ServiceProvider(Sampler.class)
public final class ParticleFilterSampler implements Sampler {
  static final String BACKWARD = "backward";
  static final String NONE = "none";
  static final Setting<String> SMOOTHING =
      Setting.choice(
          "smoothing",
          "Draw whole paths by backward simulation, or along the particles' ancestry. With none, each state is given only the observations up to its time.",
          BACKWARD,
          "ancestry",
          NONE);
  static final Setting<Integer> PASSES =
      Setting.integer(
              "passes",
              "The independent passes of each chain, whose spread gives the standard errors.")
          .atLeast(1)
          .orElse(20);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "particle-filter",
              "Particle filter",
              "Follows a hidden state through time with weighted particles, and estimates the likelihood of the observations.")
          .withPaper(
              "Gordon, Salmond and Smith (1993). Novel approach to nonlinear/non-Gaussian Bayesian state estimation. IEE Proceedings F 140.")
          .withSettings(ParticleFilter.METHOD, SMOOTHING, PASSES);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public OutputKind kind(Settings settings) {
    return OutputKind.WEIGHTED;
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return settings.get(SMOOTHING).equals(NONE)
        ? Set.of(Trait.SELF_TERMINATING, Trait.APPROXIMATE)
        : Set.of(Trait.SELF_TERMINATING);
  }

  @Override
  public List<Class<?>> needs(Settings settings) {
    return List.of(StateSpace.class);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return problem.require(StateSpace.class).parameters() == 0
        ? Optional.empty()
        : Optional.of(
            "needs every parameter of the model to be fixed; give their values in the target's settings, or infer them with particle-metropolis");
  }

  @Override
  public Chain start(Context context) {
    return new FilterChain(context);
  }
}

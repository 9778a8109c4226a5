package org.fermiac.samplers.nuts;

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
import org.fermiac.hamiltonian.Leapfrog;
import org.fermiac.hamiltonian.Transition;
import org.fermiac.hamiltonian.Tuning;
import org.fermiac.markov.DualAveraging;
import org.osgi.service.component.annotations.Component;

/** The No-U-Turn sampler. */
@Component
@ServiceProvider(Sampler.class)
public final class Nuts implements Sampler {
  private static final Setting<Double> TARGET_ACCEPTANCE =
      Setting.real(
              "target-acceptance",
              "The mean acceptance probability that warm-up aims at. A higher one takes smaller steps, and diverges less. If not given it is 0.85, raised on nearing a divergence, or 0.8 with adaptation=stan.")
          .above(0)
          .below(1);
  private static final double STAN_ACCEPTANCE = 0.8;

  /**
   * Stan's short last window overshoots its target, to about 0.9. Fisher adaptation's longer one
   * does not.
   */
  private static final double FISHER_ACCEPTANCE = 0.85;

  private static final Setting<Integer> MAX_DEPTH =
      Setting.integer("max-depth", "The most times that a trajectory may double.")
          .atLeast(1)
          .atMost(20)
          .orElse(10);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "nuts",
              "NUTS",
              "Follows Hamiltonian dynamics until the path turns back on itself, and draws a point from that path.")
          .withPaper(
              "Hoffman and Gelman (2014). The No-U-Turn sampler: adaptively setting path lengths in Hamiltonian Monte Carlo. Journal of Machine Learning Research 15, 1593–1623.")
          .withSettings(
              TARGET_ACCEPTANCE, MAX_DEPTH, Tuning.METRIC, Tuning.ADAPTATION, Tuning.STEP_SIZE)
          .withRank(100);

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
    return Tuning.objection(problem.space(), settings);
  }

  @Override
  public Chain start(Context context) {
    Settings settings = context.settings();
    DualAveraging averaging =
        DualAveraging.brisk(
            settings
                .find(TARGET_ACCEPTANCE)
                .orElse(Tuning.followsStan(settings) ? STAN_ACCEPTANCE : FISHER_ACCEPTANCE));
    NoUTurn tree = new NoUTurn(context, settings.get(MAX_DEPTH));
    boolean cautious = !settings.isGiven(TARGET_ACCEPTANCE) && !Tuning.followsStan(settings);
    Transition transition =
        cautious ? new Caution(context, tree, averaging, FISHER_ACCEPTANCE) : tree;
    return new HamiltonianChain(context, Leapfrog::new, transition, Tuning.of(context, averaging));
  }
}

package org.fermiac.samplers.metropolishastings;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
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
import org.fermiac.markov.BlockSweep;
import org.fermiac.markov.KernelChain;
import org.fermiac.numerics.fit.Mode;
import org.fermiac.numerics.fit.Proposals;
import org.osgi.service.component.annotations.Component;

/** Metropolis–Hastings, for proposals that are not symmetric. */
@Component
@ServiceProvider(Sampler.class)
public final class MetropolisHastings implements Sampler {
  private static final Setting<String> MOVE =
      Setting.choice(
          "move",
          "Local moves are drawn towards a fitted centre, or change a few finite states. Independence moves ignore the current point; giving any setting of the proposal chooses them.",
          "local",
          "independence");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "metropolis-hastings",
              "Metropolis–Hastings",
              "Proposes asymmetric moves, on real coordinates or finite states, and corrects for the asymmetry.")
          .withPaper(
              "Hastings (1970). Monte Carlo sampling methods using Markov chains and their applications. Biometrika 57, 97–109.")
          .withSettings(MOVE)
          .withSettings(Proposals.settings())
          .withRank(5);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return Set.of(Trait.REVERSIBLE);
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    if (!problem.space().isContinuous()) {
      return describesProposal(settings)
          ? Optional.of(
              "takes the settings of a proposal only for real coordinates, and this target has finite states")
          : Optional.empty();
    }
    if (isIndependent(settings)) {
      return Proposals.objection(problem, settings);
    }
    return describesProposal(settings)
        ? Optional.of("takes the settings of a proposal only with move=independence")
        : Mode.objection(problem.space());
  }

  @Override
  public Chain start(Context context) {
    boolean independent = isIndependent(context.settings());
    if (!context.space().isContinuous()) {
      return new KernelChain(context, new BlockSweep(context, independent));
    }
    return new KernelChain(
        context, independent ? new Independence(context) : new Autoregressive(context));
  }

  private static boolean isIndependent(Settings settings) {
    return settings.isGiven(MOVE)
        ? settings.get(MOVE).equals("independence")
        : describesProposal(settings);
  }

  private static boolean describesProposal(Settings settings) {
    return Arrays.stream(Proposals.settings()).anyMatch(settings::isGiven);
  }
}

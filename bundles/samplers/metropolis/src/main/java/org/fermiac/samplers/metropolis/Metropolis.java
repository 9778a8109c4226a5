package org.fermiac.samplers.metropolis;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Set;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.Trait;
import org.fermiac.markov.KernelChain;
import org.fermiac.markov.RandomWalk;
import org.osgi.service.component.annotations.Component;

/** Random-walk Metropolis. */
@Component
@ServiceProvider(Sampler.class)
public final class Metropolis implements Sampler {
  private static final Setting<Double> STEP_SIZE =
      Setting.real(
              "step-size",
              "A fixed standard deviation for the proposal in every coordinate. By default warm-up tunes one for each.")
          .above(0);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "metropolis",
              "Metropolis",
              "Proposes a Gaussian step, and accepts it by the ratio of the densities.")
          .withPaper(
              "Metropolis, Rosenbluth, Rosenbluth, Teller and Teller (1953). Equation of state calculations by fast computing machines. Journal of Chemical Physics 21, 1087–1092.")
          .withSettings(STEP_SIZE, RandomWalk.TARGET_ACCEPTANCE)
          .withRank(10);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Set<Trait> traits(Settings settings) {
    return Set.of(Trait.REVERSIBLE);
  }

  @Override
  public int defaultWarmup(Space space, Settings settings) {
    return 1000 + 400 * Math.min(space.dimension(), 20);
  }

  @Override
  public Chain start(Context context) {
    Settings settings = context.settings();
    return new KernelChain(
        context,
        settings.isGiven(STEP_SIZE)
            ? new FixedWalk(context, settings.get(STEP_SIZE))
            : new RandomWalk(context, false));
  }
}

package org.fermiac.samplers.paralleltempering;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Optional;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.capability.PriorAndLikelihood;
import org.fermiac.numerics.fit.Mode;
import org.fermiac.numerics.fit.Reference;
import org.osgi.service.component.annotations.Component;

/** Non-reversible parallel tempering, from a reference distribution to the target. */
@Component
@ServiceProvider(Sampler.class)
public final class ParallelTempering implements Sampler {
  private static final Setting<Integer> TEMPERATURES =
      Setting.integer(
              "temperatures",
              "The rungs of the ladder, the reference and the target included. By default warm-up chooses from 5 to 40.")
          .atLeast(2)
          .atMost(1000);
  private static final Setting<String> REFERENCE =
      Setting.choice(
          "reference",
          "The hottest rung: the target's prior if it has one, or always a wide Student-t fitted to the target. On finite states it is uniform.",
          "prior",
          "fitted");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "parallel-tempering",
              "Parallel tempering",
              "Runs chains at a self-tuning ladder of temperatures and swaps them, so that draws pass between separated modes.")
          .withPaper(
              "Syed, Bouchard-Côté, Deligiannidis and Doucet (2022). Non-reversible parallel tempering: a scalable highly parallel MCMC scheme. Journal of the Royal Statistical Society B 84, 321–350.")
          .withSettings(TEMPERATURES, REFERENCE);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    Space space = problem.space();
    if (!space.isContinuous()) {
      return space.isFinite()
          ? Optional.empty()
          : Optional.of("needs coordinates that are all real or all finite");
    }
    boolean hasPrior =
        settings.get(REFERENCE).equals("prior")
            && problem.find(PriorAndLikelihood.class).isPresent();
    return hasPrior ? Optional.empty() : Mode.objection(space);
  }

  @Override
  public int defaultWarmup(Space space, Settings settings) {
    return 500;
  }

  @Override
  public Chain start(Context context) {
    Settings settings = context.settings();
    Bridge bridge =
        context.space().isContinuous()
            ? new Bridge.Continuous(
                settings.get(REFERENCE).equals("prior")
                    ? Reference.of(context)
                    : Reference.fitted(context))
            : new Bridge.Finite(context.space(), context.density());
    return new TemperingChain(context, bridge, settings.find(TEMPERATURES));
  }
}

package org.fermiac.samplers.ais;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Optional;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Problem;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.numerics.fit.Mode;
import org.fermiac.numerics.fit.Reference;
import org.osgi.service.component.annotations.Component;

/** Annealed importance sampling, along a schedule learnt from a pilot. */
@Component
@ServiceProvider(Sampler.class)
public final class AisSampler implements Sampler {
  static final Setting<Integer> TEMPERATURES =
      Setting.integer(
              "temperatures",
              "The steps from prior to posterior for each draw. Unless given, enough to keep the weights even, as far as a budget allows.")
          .atLeast(1)
          .atMost(1_000_000);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "ais",
              "Annealed importance sampling",
              "Anneals each draw separately from the prior to the posterior, which gives independent weighted draws and the evidence.")
          .withPaper("Neal (2001). Annealed importance sampling. Statistics and Computing 11.")
          .withSettings(TEMPERATURES, Reference.CHOICE);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public OutputKind kind(Settings settings) {
    return OutputKind.WEIGHTED;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return Mode.objection(problem.space());
  }

  @Override
  public Chain start(Context context) {
    Reference reference = Reference.of(context);
    return new AisChain(context, reference, Schedule.learn(context, reference));
  }
}

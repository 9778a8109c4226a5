package org.fermiac.samplers.ensembleslice;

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
import org.fermiac.core.Space;
import org.fermiac.markov.EnsembleChain;
import org.fermiac.markov.Walkers;
import org.osgi.service.component.annotations.Component;

/** Ensemble slice sampling, as in zeus. */
@Component
@ServiceProvider(Sampler.class)
public final class EnsembleSlice implements Sampler {
  private static final Setting<String> MOVE =
      Setting.choice(
          "move",
          "Where a direction comes from: the difference between two other walkers, or a Gaussian with the other walkers' covariance.",
          "differential",
          "gaussian");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "ensemble-slice",
              "Ensemble slice sampling",
              "Slices each of many walkers along a direction given by the others, and never rejects.")
          .withPaper(
              "Karamanis and Beutler (2021). Ensemble slice sampling. Statistics and Computing 31, 61.")
          .withSettings(Walkers.COUNT, MOVE);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public OutputKind kind(Settings settings) {
    return OutputKind.ENSEMBLE;
  }

  @Override
  public Optional<String> objection(Problem problem, Settings settings) {
    return Walkers.objection(problem.space(), settings);
  }

  @Override
  public int defaultWarmup(Space space, Settings settings) {
    return 500;
  }

  @Override
  public Chain start(Context context) {
    Settings settings = context.settings();
    int walkers =
        settings.find(Walkers.COUNT).orElse(Math.max(10, 2 * context.space().dimension() + 2));
    return new EnsembleChain(
        context, walkers, new GuidedSlice(context, settings.get(MOVE).equals("gaussian")));
  }
}

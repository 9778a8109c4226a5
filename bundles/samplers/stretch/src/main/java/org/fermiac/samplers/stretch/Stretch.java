package org.fermiac.samplers.stretch;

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
import org.fermiac.markov.EnsembleChain;
import org.fermiac.markov.Walkers;
import org.osgi.service.component.annotations.Component;

/** The affine-invariant ensemble sampler. */
@Component
@ServiceProvider(Sampler.class)
public final class Stretch implements Sampler {
  private static final Setting<Double> SCALE =
      Setting.real(
              "scale", "The most that a stretch may multiply the distance between two walkers.")
          .above(1)
          .orElse(2.0);
  private static final Setting<Double> DIFFERENTIAL =
      Setting.real(
              "differential",
              "The share of moves made by differential evolution. At 0, every move is a stretch, as by default in emcee.")
          .atLeast(0)
          .atMost(1)
          .orElse(0.8);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "stretch",
              "Stretch ensemble",
              "Moves each of many walkers along a line given by the others, by stretches and differential evolution, so that scale and correlation do not matter.")
          .withPaper(
              "Goodman and Weare (2010). Ensemble samplers with affine invariance. Communications in Applied Mathematics and Computational Science 5, 65–80.")
          .withSettings(Walkers.COUNT, SCALE, DIFFERENTIAL);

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
  public Chain start(Context context) {
    Settings settings = context.settings();
    int dimension = context.space().dimension();
    int walkers =
        settings
            .find(Walkers.COUNT)
            .orElse(Math.max(16, Math.min(4 * dimension, 2 * dimension + 20)));
    return new EnsembleChain(
        context, walkers, new Moves(context, settings.get(SCALE), settings.get(DIFFERENTIAL)));
  }
}

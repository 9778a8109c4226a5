package org.fermiac.samplers.slice;

import aQute.bnd.annotation.spi.ServiceProvider;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Sampler;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.markov.KernelChain;
import org.fermiac.markov.SliceSweep;
import org.osgi.service.component.annotations.Component;

/** Slice sampling, one direction at a time. */
@Component
@ServiceProvider(Sampler.class)
public final class Slice implements Sampler {

  private static final Setting<String> DIRECTIONS =
      Setting.choice(
          "directions",
          "The lines to slice along: the axes, or uncorrelated directions learned in warm-up. Auto learns them in up to 50 dimensions.",
          "auto",
          "axes",
          "learned");
  private static final Setting<Double> WIDTH =
      Setting.real(
              "width",
              "The width of the first interval, from which warm-up tunes one for each direction.")
          .above(0)
          .orElse(1.0);
  private static final Setting<Integer> MAX_STEPS =
      Setting.integer("max-steps", "The longest interval that stepping out may reach, in widths.")
          .atLeast(1)
          .orElse(100);
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "slice",
              "Slice sampling",
              "Draws a height under the density, then a point along a line where the density is above that height.")
          .withPaper("Neal (2003). Slice sampling. Annals of Statistics 31, 705–767.")
          .withSettings(DIRECTIONS, WIDTH, MAX_STEPS)
          .withRank(40);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Chain start(Context context) {
    Settings settings = context.settings();
    boolean learned =
        switch (settings.get(DIRECTIONS)) {
          case "axes" -> false;
          case "learned" -> true;
          default -> context.space().dimension() <= SliceSweep.MOST_LEARNED_DIMENSIONS;
        };
    return new KernelChain(
        context, new SliceSweep(context, learned, settings.get(WIDTH), settings.get(MAX_STEPS)));
  }
}

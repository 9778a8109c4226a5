package org.fermiac.targets.landscapes;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.numerics.Vectors;
import org.osgi.service.component.annotations.Component;

/** Gaussians of unequal weight, too far apart for a chain to cross between. */
@Component
@ServiceProvider(Target.class)
public final class SeparatedModesTarget implements Target {
  private static final Setting<Integer> DIMENSION =
      Setting.integer("dimension", "The number of coordinates.").atLeast(1).atMost(1000).orElse(2);
  private static final Setting<double[]> WEIGHTS =
      Setting.reals("weights", "The relative weight of each mode.")
          .above(0)
          .atMost(1e100)
          .orElse(new double[] {0.6, 0.1, 0.3});
  private static final Setting<Double> SEPARATION =
      Setting.real("separation", "The distance between neighbouring modes, in standard deviations.")
          .atLeast(0)
          .atMost(1e6)
          .orElse(14.0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "separated-modes",
            "Separated modes",
            "Unit Gaussians of unequal weight in a row along x[1]. The variable mode says which one a draw came from.")
        .withSettings(DIMENSION, WEIGHTS, SEPARATION)
        .withRank(65);
  }

  @Override
  public Model open(Settings settings) {
    double[] weights = settings.get(WEIGHTS);
    if (weights.length < 2) {
      throw new InputException(
          "separated-modes, setting weights: give at least two, as in weights=[0.8,0.2].");
    }
    Vectors.scale(1 / Arrays.stream(weights).sum(), weights);
    return new SeparatedModes(settings.get(DIMENSION), weights, settings.get(SEPARATION));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Separated modes",
                "NUTS stays where it starts. Tempering and nested sampling weigh all three modes.")
            .withSamplers("nuts", "parallel-tempering", "smc", "nested")
            .withTags(Example.WELCOME, Example.BENCHMARK)
            .withRank(60));
  }
}

package org.fermiac.targets.landscapes;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.capability.Normalised;
import org.osgi.service.component.annotations.Component;

/** A ring, or in more dimensions a hollow sphere. */
@Component
@ServiceProvider(Target.class)
public final class DonutTarget implements Target {
  private static final Setting<Integer> DIMENSION =
      Setting.integer("dimension", "The number of coordinates.")
          .atLeast(2)
          .atMost(100_000)
          .orElse(2);
  private static final Setting<Double> RADIUS =
      Setting.real("radius", "The distance from the origin at which the density is highest.")
          .atLeast(1e-3)
          .atMost(1e6)
          .orElse(2.5);
  private static final Setting<Double> WIDTH =
      Setting.real("width", "The standard deviation of the density's profile across the ring.")
          .atLeast(1e-4)
          .atMost(1e6)
          .orElse(0.25);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("donut", "Donut", "A thin ring, whose mean lies where it has no mass.")
        .withSettings(DIMENSION, RADIUS, WIDTH)
        .withRank(60);
  }

  @Override
  public Model open(Settings settings) {
    int d = settings.get(DIMENSION);
    return new Donut(d, new Shell(d, settings.get(RADIUS), settings.get(WIDTH)));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Donut", "Trajectories follow the ring, where a random walk keeps falling off it.")
            .withSamplers("metropolis", "slice", "nuts", "nested")
            .withTags(Example.BENCHMARK));
  }

  private static final class Donut extends Landscape implements Normalised {
    private final Shell shell;

    Donut(int dimension, Shell shell) {
      super(dimension);
      this.shell = shell;
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      return shell.logDensity(point, 0, gradient) - shell.logIntegral();
    }

    @Override
    public Optional<Moments> moments(int variable) {
      return Optional.of(shell.coordinate(0));
    }

    @Override
    public OptionalDouble logEvidence() {
      return OptionalDouble.of(0);
    }
  }
}

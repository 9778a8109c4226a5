package org.fermiac.targets.gaussian;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.osgi.service.component.annotations.Component;

/** Gaussians given by their dimension, by scales and one correlation, or by a covariance. */
@Component
@ServiceProvider(Target.class)
public final class GaussianTarget implements Target {
  private static final int DEFAULT_DIMENSION = 2;
  private static final Setting<Integer> DIMENSION =
      Setting.integer(
              "dimension", "The number of coordinates: 2, unless the other settings imply it.")
          .atLeast(1)
          .atMost(1_000_000);
  private static final Setting<double[]> MEAN =
      Setting.reals("mean", "The mean of each coordinate, or one for all. It is 0 unless given.");
  private static final Setting<double[]> SD =
      Setting.reals(
              "sd",
              "The standard deviation of each coordinate, or one for all. It is 1 unless given.")
          .atLeast(1e-150)
          .atMost(1e150);
  private static final Setting<Double> RHO =
      Setting.real("rho", "The correlation of every pair of coordinates.")
          .above(-1)
          .below(1)
          .orElse(0.0);
  private static final Setting<double[][]> COVARIANCE =
      Setting.matrix("covariance", "The whole covariance matrix, in place of sd and rho.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("gaussian", "Gaussian", "A multivariate normal distribution.")
        .withSettings(DIMENSION, MEAN, SD, RHO, COVARIANCE)
        .withRank(100);
  }

  @Override
  public Model open(Settings settings) {
    Optional<double[][]> matrix = settings.find(COVARIANCE);
    if (matrix.isPresent() && (settings.isGiven(SD) || settings.get(RHO) != 0)) {
      throw new InputException("gaussian: give either covariance, or sd and rho.");
    }
    Optional<Covariance> dense = matrix.map(DenseCovariance::new);
    int dimension = dimension(settings);
    return new GaussianModel(
        spread(settings, MEAN, 0, dimension),
        dense.orElseGet(
            () -> new EqualCorrelation(spread(settings, SD, 1, dimension), settings.get(RHO))));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of("Correlated Gaussian", "Two coordinates whose every answer is known.")
            .withSettings("mean=[1,0.5],sd=[1,2],rho=0.7")
            .withSamplers("metropolis", "gibbs", "nuts", "exact")
            .withTags(Example.WELCOME, Example.CHECK)
            .withRank(80),
        Example.of("Gaussian on a line", "The simplest target there is.")
            .withSettings("mean=1,sd=2,dimension=1")
            .withTags(Example.CHECK),
        Example.of("Gaussian in 50 dimensions", "Where gradients start to pay for themselves.")
            .withSettings("dimension=50")
            .withSamplers("metropolis", "mala", "nuts")
            .withTags(Example.BENCHMARK));
  }

  /** The one size that the settings agree on. A lone mean or sd suits any size. */
  private static int dimension(Settings settings) {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    settings.find(DIMENSION).ifPresent(size -> sizes.put(DIMENSION.name(), size));
    settings.find(COVARIANCE).ifPresent(matrix -> sizes.put(COVARIANCE.name(), matrix.length));
    for (Setting<double[]> list : List.of(MEAN, SD)) {
      settings
          .find(list)
          .filter(v -> v.length != 1)
          .ifPresent(v -> sizes.put(list.name(), v.length));
    }
    if (sizes.containsValue(0) || new HashSet<>(sizes.values()).size() > 1) {
      throw new InputException(
          sizes.entrySet().stream()
              .map(size -> size.getKey() + " gives " + size.getValue())
              .collect(
                  Collectors.joining(
                      ", ", "gaussian: the settings must give one dimension above 0, but ", ".")));
    }
    boolean lone = settings.isGiven(MEAN) || settings.isGiven(SD);
    return sizes.values().stream()
        .findFirst()
        .orElse(lone && settings.get(RHO) == 0 ? 1 : DEFAULT_DIMENSION);
  }

  private static double[] spread(
      Settings settings, Setting<double[]> setting, double fallback, int dimension) {
    double[] given = settings.find(setting).orElseGet(() -> new double[] {fallback});
    return IntStream.range(0, dimension).mapToDouble(i -> given[i % given.length]).toArray();
  }
}

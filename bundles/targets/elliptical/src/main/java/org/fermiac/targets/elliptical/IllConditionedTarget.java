package org.fermiac.targets.elliptical;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.MultivariateGaussian;
import org.fermiac.numerics.linear.Cholesky;
import org.osgi.service.component.annotations.Component;

/** Gaussians whose variances span orders of magnitude. */
@Component
@ServiceProvider(Target.class)
public final class IllConditionedTarget implements Target {
  private static final Setting<Integer> DIMENSION =
      Setting.integer("dimension", "The number of coordinates.").atLeast(2).atMost(1000).orElse(10);
  private static final Setting<Double> CONDITION =
      Setting.real("condition", "The largest variance along any direction, over the smallest.")
          .atLeast(1)
          .atMost(1e12)
          .orElse(1e4);
  private static final Setting<Boolean> ROTATED =
      Setting.flag(
              "rotated",
              "Whether the axes are turned, so that rescaling each coordinate does not help.")
          .orElse(true);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "ill-conditioned",
            "Ill-conditioned Gaussian",
            "A Gaussian whose variances along its axes are evenly spaced in their logarithm.")
        .withSettings(DIMENSION, CONDITION, ROTATED)
        .withRank(60);
  }

  @Override
  public Model open(Settings settings) {
    int d = settings.get(DIMENSION);
    double condition = settings.get(CONDITION);
    boolean rotated = settings.get(ROTATED);
    double[][] covariance = new double[d][d];
    for (int k = 0; k < d; k++) {
      double variance = Math.pow(condition, k / (d - 1.0) - 0.5);
      double[] axis = new double[d];
      for (int i = 0; i < d; i++) {
        // The type IV cosine basis is orthonormal and has no zeros.
        axis[i] =
            rotated
                ? Math.sqrt(2.0 / d) * Math.cos(Math.PI * (i + 0.5) * (k + 0.5) / d)
                : i == k ? 1 : 0;
      }
      for (int i = 0; i < d; i++) {
        Vectors.addScaled(variance * axis[i], axis, covariance[i]);
      }
    }
    return new EllipticalModel(
        new MultivariateGaussian(new double[d], Cholesky.regularised(covariance)));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of(
                "Ill-conditioned Gaussian",
                "Long and thin at an angle: a sampler must learn the correlations, or be blind to them.")
            .withSamplers("nuts", "nuts:metric=dense", "adaptive-metropolis", "stretch")
            .withTags(Example.BENCHMARK));
  }
}

package org.fermiac.targets.elliptical;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.Model;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.numerics.distributions.MultivariateStudentT;
import org.fermiac.numerics.linear.Cholesky;
import org.osgi.service.component.annotations.Component;

/** Multivariate Student-t distributions. */
@Component
@ServiceProvider(Target.class)
public final class StudentTarget implements Target {
  private static final Setting<Integer> DIMENSION =
      Setting.integer("dimension", "The number of coordinates.").atLeast(1).atMost(1000).orElse(5);
  private static final Setting<Double> FREEDOM =
      Setting.real(
              "degrees-of-freedom",
              "Only moments of a lower order than this exist; 1 gives the Cauchy distribution.")
          .atLeast(0.5)
          .atMost(1e6)
          .orElse(5.0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "student-t", "Student-t", "Heavy tails, which a chain enters rarely and leaves slowly.")
        .withSettings(DIMENSION, FREEDOM)
        .withRank(60);
  }

  @Override
  public Model open(Settings settings) {
    double[] scales = new double[settings.get(DIMENSION)];
    Arrays.fill(scales, 1);
    return new EllipticalModel(
        new MultivariateStudentT(
            settings.get(FREEDOM), new double[scales.length], Cholesky.diagonal(scales)));
  }

  @Override
  public List<Example> examples() {
    return List.of(
        Example.of("Student-t", "Five coordinates that stray into the tails together.")
            .withSamplers("nuts", "slice", "metropolis")
            .withTags(Example.BENCHMARK),
        Example.of(
                "Student-t with light tails",
                "Not Gaussian, but with all the moments that a test needs.")
            .withSettings("dimension=2,degrees-of-freedom=12")
            .withTags(Example.CHECK));
  }
}

package org.fermiac.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.check.Planted.Method;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Space;
import org.fermiac.core.Target;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.Gradient;
import org.fermiac.numerics.Variates;
import org.fermiac.numerics.Vectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the smallest bias that a check detects, for the figures in the manual. */
@Tag("slow")
class SensitivityTest {
  private static final int SEEDS = 20;

  /**
   * A standard Gaussian in two dimensions by its answers and exact draws, whose density is shifted
   * along one axis and tempered. A sound sampler on it is a biased sampler on the true target.
   */
  private record Distorted(double shift, double power)
      implements Target, Model, Gradient, ExactDraws, KnownAnswers {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("distorted", "Distorted", "A Gaussian whose density is slightly off.");
    }

    @Override
    public List<Example> examples() {
      return List.of(Example.of("Distorted", "Slightly off.").withTags(Example.CHECK));
    }

    @Override
    public Model open(Settings settings) {
      return this;
    }

    @Override
    public Space space() {
      return Space.reals("x", 2);
    }

    @Override
    public Density newDensity() {
      double[] unused = new double[2];
      return point -> logDensity(point, unused);
    }

    @Override
    public double logDensity(double[] point, double[] gradient) {
      gradient[0] = -power * (point[0] - shift);
      gradient[1] = -power * point[1];
      return -0.5 * Vectors.dot(gradient, gradient) / power;
    }

    @Override
    public void draw(UniformRandomProvider random, double[] point) {
      Variates.normal(random, point);
    }

    @Override
    public Optional<Moments> moments(int variable) {
      return Optional.of(Moments.normal(0, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "METROPOLIS, 0.03, 1", "METROPOLIS, 0, 0.97",
    "NUTS, 0.03, 1", "NUTS, 0, 0.97",
    "STRETCH, 0.06, 1", "STRETCH, 0, 0.95",
    "IMPORTANCE, 0.03, 1", "IMPORTANCE, 0, 0.96"
  })
  void detectsABiasOfThisSizeOnNineteenSeedsInTwenty(Method method, double shift, double power) {
    Sampler sampler = new Planted(method, Flaw.NONE);
    Check check =
        Check.of(
            sampler, Settings.of(sampler.descriptor(), ""), List.of(new Distorted(shift, power)));
    int test =
        IntStream.range(0, check.size())
            .filter(i -> check.title(i).matches("(invariance|bias) on .*"))
            .findFirst()
            .orElseThrow();
    assertThat(
            LongStream.rangeClosed(1, SEEDS)
                .filter(seed -> !check.withSeed(seed).run(test).passed())
                .count())
        .isGreaterThanOrEqualTo(SEEDS - 1);
  }
}

package org.fermiac.samplers.nested;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class BoundTest {
  private final UniformRandomProvider random = new SplittableRandom(1)::nextLong;

  private double[] onRing() {
    double angle = random.nextDouble(2 * Math.PI);
    double radius = random.nextDouble(0.3, 0.31);
    return new double[] {0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)};
  }

  @Test
  void aRingIsCoveredClosely() {
    Bound bound =
        Bound.around(Stream.generate(this::onRing).limit(500).toArray(double[][]::new), 1.5);
    long missed =
        Stream.generate(this::onRing)
            .limit(5000)
            .filter(x -> bound.ellipsoids.stream().allMatch(e -> e.squaredRadius(x) > 1))
            .count();
    assertThat(missed).isLessThan(25);
    assertThat(bound.ellipsoids.stream().mapToDouble(e -> Math.exp(e.logVolume)).sum())
        .isLessThan(0.5 * 1.5 * Math.PI * 0.3 * 0.3);
  }

  @Test
  void overlapsAreDrawnNoMoreOftenThanTheRest() {
    Bound bound =
        Bound.around(Stream.generate(this::onRing).limit(500).toArray(double[][]::new), 3);
    Predicate<double[]> overlaps =
        x -> bound.ellipsoids.stream().filter(e -> e.squaredRadius(x) <= 1).count() > 1;
    int draws = 5000;
    long expected =
        Stream.generate(() -> random.doubles(2).toArray())
            .filter(x -> bound.ellipsoids.stream().anyMatch(e -> e.squaredRadius(x) <= 1))
            .limit(draws)
            .filter(overlaps)
            .count();
    long found =
        Stream.generate(() -> new double[2])
            .limit(draws)
            .filter(
                x -> {
                  bound.draw(random, x);
                  return overlaps.test(x);
                })
            .count();
    assertThat(expected).isGreaterThan(500);
    assertThat((double) found)
        .isCloseTo((double) expected, within(4 * Math.sqrt(2.0 * (double) expected)));
  }

  @Test
  void pointsOnALineHaveNoBound() {
    assertThat(
            Bound.around(
                    random
                        .doubles(20)
                        .mapToObj(u -> new double[] {u, 0.5})
                        .toArray(double[][]::new),
                    1.5)
                .isTight())
        .isFalse();
  }
}

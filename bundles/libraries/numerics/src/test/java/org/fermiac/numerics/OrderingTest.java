package org.fermiac.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 24, 25, 1000, 30_000})
  void agreesWithAStableSort(int size) {
    UniformRandomProvider random = new SplitMix64(size);
    List<DoubleSupplier> kinds =
        List.of(
            () -> Variates.normal(random),
            () -> 1e6 + 1e-9 * Variates.normal(random),
            () -> random.nextInt(5) - 2,
            () -> Double.longBitsToDouble(random.nextLong()),
            () -> 1.0 / random.nextInt(3));
    for (DoubleSupplier kind : kinds) {
      double[] values = DoubleStream.generate(kind).limit(size).toArray();
      int[] expected =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> values[i]))
              .mapToInt(i -> i)
              .toArray();
      assertThat(Ordering.of(values)).isEqualTo(expected);
    }
  }
}

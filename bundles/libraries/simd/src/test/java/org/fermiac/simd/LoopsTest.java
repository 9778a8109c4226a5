package org.fermiac.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class LoopsTest {
  private static final int N = 1003;
  private static final double[] AWKWARD = {
    0,
    -0.0,
    1,
    -1,
    708,
    -708,
    709.7,
    -745,
    800,
    -800,
    1e-310,
    1e-20,
    Double.MAX_VALUE,
    Double.MIN_NORMAL,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };

  /**
   * Numbers of all sizes; if awkward, with the edge cases here and there, and paired with each
   * other.
   */
  private static double[] memory(boolean awkward) {
    SplittableRandom random = new SplittableRandom(1);
    double[] memory = new double[6 * N];
    for (int i = 0; i < memory.length; i++) {
      memory[i] = (i % N < 800 ? 1 : -1) * Math.exp(random.nextDouble(-8, 6));
    }
    for (int i = 0; awkward && i < AWKWARD.length * AWKWARD.length; i++) {
      memory[500 + i] = AWKWARD[i % AWKWARD.length];
      memory[N + 500 + i] = AWKWARD[i / AWKWARD.length];
    }
    return memory;
  }

  @Test
  void vectorsGiveTheSameBitsAsPlainLoops() {
    List<BiConsumer<Loops, double[]>> operations =
        List.of(
            (loops, m) -> m[0] = loops.dot(m, 2 * N, m, 3 * N, N),
            (loops, m) -> loops.addProduct(m, 0, 601, 7, m, 2 * N, 2, m, 5 * N),
            (loops, m) -> loops.rotate(m, 0, N, N, 0.6, 0.8),
            (loops, m) -> loops.exp(m, 0, 0, N),
            (loops, m) -> loops.log(m, 0, 0, N),
            (loops, m) -> loops.log1p(m, 0, N, N),
            (loops, m) -> loops.log1pExp(m, 0, N, 2 * N, N),
            (loops, m) -> loops.logSumExp(m, 0, N, 2 * N, 3 * N, N));
    for (BiConsumer<Loops, double[]> operation : operations) {
      double[] plain = memory(true);
      double[] vectors = memory(true);
      operation.accept(Loops.fixed(false), plain);
      operation.accept(Loops.fixed(true), vectors);
      for (int i = 0; i < plain.length; i++) {
        assertThat(Double.doubleToLongBits(vectors[i]))
            .as("operation %d at %d", operations.indexOf(operation), i)
            .isEqualTo(Double.doubleToLongBits(plain[i]));
      }
    }
  }

  private static void assertMatches(double[] memory, int at, DoubleUnaryOperator exact, int ulps) {
    for (int i = 0; i < N; i++) {
      double expected = exact.applyAsDouble(memory[i]);
      double tolerance = Double.isFinite(expected) ? ulps * Math.ulp(expected) + 1e-304 : 0;
      assertThat(memory[at + i]).as("at %s", memory[i]).isCloseTo(expected, within(tolerance));
    }
  }

  @Test
  void functionsAreWithinAFewUnitsInTheLastPlace() {
    double[] m = memory(true);
    Loops loops = new Loops();
    loops.exp(m, 0, N, N);
    loops.log(m, 0, 2 * N, N);
    loops.log1p(m, 0, 3 * N, N);
    loops.log1pExp(m, 0, 4 * N, 5 * N, N);
    assertMatches(m, N, StrictMath::exp, 2);
    assertMatches(m, 2 * N, StrictMath::log, 3);
    assertMatches(m, 3 * N, StrictMath::log1p, 4);
    assertMatches(
        m, 4 * N, x -> Math.max(x, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(x))), 6);
    assertMatches(m, 5 * N, x -> 1 / (1 + StrictMath.exp(-x)), 6);
  }

  @Test
  void productsAreThoseOfTheirDefinition() {
    double[] m = memory(false);
    double[] ax = new double[50];
    double[] atx = new double[7];
    new Loops().addProduct(m, 0, 50, 7, m, N, 1, ax, 0);
    new Loops().addTransposedProduct(m, 0, 50, 7, m, N, atx, 0);
    for (int i = 0; i < 50 * 7; i++) {
      ax[i % 50] -= m[i] * m[N + i / 50];
      atx[i / 50] -= m[i] * m[N + i % 50];
    }
    assertThat(ax).containsExactly(new double[50], within(1e-9));
    assertThat(atx).containsExactly(new double[7], within(1e-9));
  }
}

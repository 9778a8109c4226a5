package org.fermiac.numerics.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.numerics.Variates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainStatisticsTest {
  private final UniformRandomProvider random = new SplitMix64(4);

  private double[] autoregression(double rho, int length) {
    return DoubleStream.iterate(
            Variates.normal(random),
            x -> rho * x + Math.sqrt(1 - rho * rho) * Variates.normal(random))
        .limit(length)
        .toArray();
  }

  @Test
  void laggedProductsByTransformEqualThePlainSums() {
    double[] x = autoregression(0.9, 4300);
    Segments chains = Segments.of(new int[] {3000, 1250, 50}, x.length);
    LaggedProducts products = new LaggedProducts(x, chains);
    for (int lag = 0; lag < 3000; lag++) {
      double expected = 0;
      for (int chain = 0; chain < 3; chain++) {
        for (int i = chains.starts[chain] + lag; i < chains.end(chain); i++) {
          expected += x[i] * x[i - lag];
        }
      }
      assertThat(products.next()).isCloseTo(expected, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, 0, 0.8})
  void unequalChainsHaveTheEssOfTheirProcess(double rho) {
    ChainStatistics statistics =
        ChainStatistics.of(
            autoregression(rho, 60_000), autoregression(rho, 39_001), autoregression(rho, 999));
    double time = (1 + rho) / (1 - rho);
    // The relative error of a windowed sum is 2 √(window / draws): under 4% here.
    assertThat(statistics.essBulk()).isCloseTo(100_000 / time, withinPercentage(15));
    assertThat(statistics.essMean()).isCloseTo(100_000 / time, withinPercentage(15));
    assertThat(statistics.rhat()).isLessThan(1.01);
  }

  @Test
  void theIntegratedTimeOfAnAutoregressionIsKnown() {
    Autocorrelation autocorrelation =
        Autocorrelation.of(autoregression(0.8, 100_000), new int[] {50_000, 50_000});
    assertThat(autocorrelation.integratedTime()).isCloseTo(9, withinPercentage(15));
    assertThat(autocorrelation.function(2))
        .containsExactly(new double[] {1, 0.8, 0.64}, within(0.015));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-9, 1e200})
  void figuresDoNotDependOnTheScale(double scale) {
    double[] chain = autoregression(0.5, 500);
    ChainStatistics scaled = ChainStatistics.of(Arrays.stream(chain).map(x -> x * scale).toArray());
    assertThat(scaled.mcseMean() / scale)
        .isCloseTo(ChainStatistics.of(chain).mcseMean(), withinPercentage(1e-8));
  }

  @Test
  void anAlternatingChainReachesTheCap() {
    double[] chain = IntStream.range(0, 1000).mapToDouble(i -> i % 2).toArray();
    assertThat(ChainStatistics.of(chain).essMean()).isCloseTo(3000, within(1e-9));
  }

  @Test
  void figuresThatDoNotExistAreNaN() {
    for (double[] chain :
        new double[][] {
          {},
          {1},
          {1, 2, 3},
          {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1},
          {1, 2, 3, 4, 5, Double.NaN},
          {1, 2, 3, 4, 5, Double.POSITIVE_INFINITY}
        }) {
      ChainStatistics statistics = ChainStatistics.of(chain, chain);
      assertThat(
              DoubleStream.of(
                  statistics.rhat(),
                  statistics.essBulk(),
                  statistics.essTail(),
                  statistics.mcseMean()))
          .allMatch(x -> x.isNaN());
    }
  }
}

package org.fermiac.targets.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Moments;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.core.capability.QuantileFunction;
import org.fermiac.numerics.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
  private static final int DRAWS = 4000;

  private static Model open(Target target, String settings) {
    return target.open(Settings.of(target.descriptor(), settings));
  }

  static Stream<String> members() {
    return Stream.concat(
        Families.names().stream(),
        Stream.of(
            "logistic,location=1,scale=3",
            "gumbel,location=-2,scale=0.5",
            "laplace,location=3,scale=2",
            "triangular,lower=-1,mode=0,upper=4",
            "gamma,shape=0.1,scale=3",
            "gamma,shape=5000",
            "beta,alpha=0.5,beta=0.5",
            "nakagami,shape=200,scale=3",
            "levy,location=1,scale=2",
            "exponential,rate=4",
            "log-normal,location=1,scale=0.3",
            "student-t,df=12",
            "pareto,scale=2,shape=12",
            "poisson,mean=10000",
            "binomial,n=5,p=1",
            "binomial,n=5,p=0",
            "geometric,p=1",
            "uniform-integer,lower=-300,upper=7"));
  }

  /** By the Dvoretzky-Kiefer-Wolfowitz inequality, a gap of 3/√n has probability under 1e-7. */
  @ParameterizedTest
  @MethodSource("members")
  void theGeneratorMatchesTheQuantiles(String member) {
    Model model = open(new Distribution(), member);
    UniformRandomProvider random = new SplitMix64(5L);
    double[] point = new double[1];
    double[] draws = new double[DRAWS];
    ExactDraws generator = model.as(ExactDraws.class).orElseThrow();
    for (int i = 0; i < DRAWS; i++) {
      generator.draw(random, point);
      draws[i] = point[0];
    }
    for (double level = 0.05; level < 1; level += 0.1) {
      model.as(QuantileFunction.class).orElseThrow().quantile(new double[] {level}, point);
      double slack = 3 / Math.sqrt(DRAWS);
      assertThat((double) Arrays.stream(draws).filter(x -> x < point[0]).count() / DRAWS)
          .isLessThan(level + slack);
      assertThat((double) Arrays.stream(draws).filter(x -> x <= point[0]).count() / DRAWS)
          .isGreaterThan(level - slack);
    }
  }

  @ParameterizedTest
  @MethodSource("members")
  void densityDistributionFunctionAndMomentsAgree(String member) {
    Univariate x = Distribution.univariate(Settings.of(new Distribution().descriptor(), member));
    if (x.density().isEmpty()) {
      assertThat(
              IntStream.range(0, (int) x.upper()).mapToDouble(i -> Math.exp(x.logDensity(i))).sum())
          .isCloseTo(1, within(1e-12));
      return;
    }
    for (double level : new double[] {0.01, 0.3, 0.7, 0.99}) {
      assertThat(x.cumulative(x.quantile(level))).isCloseTo(level, within(1e-10));
      assertThat(2e-6 / (x.quantile(level + 1e-6) - x.quantile(level - 1e-6)))
          .isCloseTo(Math.exp(x.logDensity(x.quantile(level))), withinPercentage(0.01));
    }
    double[] powers = new double[5];
    for (double z = -8; z <= 8; z += 0.0625) {
      double value = x.quantile(Normal.cdf(z));
      double weight = 0.0625 * Math.exp(Normal.logDensity(z));
      Arrays.setAll(powers, k -> powers[k] + weight * Math.pow(value, k));
    }
    Moments moments = x.moments();
    if (Double.isFinite(moments.varianceOfSquare())) {
      assertThat(moments.mean()).isCloseTo(powers[1], within(1e-4 * Math.sqrt(moments.variance())));
      assertThat(moments.variance())
          .isCloseTo(powers[2] - powers[1] * powers[1], withinPercentage(0.01));
      assertThat(moments.varianceOfSquare())
          .isCloseTo(powers[4] - powers[2] * powers[2], withinPercentage(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'poisson,mean=10000', 10000, 10000",
    "'geometric,p=0.25', 3, 12",
    "'binomial,n=40,p=0.25', 10, 7.5",
    "'pascal,successes=2,p=0.5', 2, 4"
  })
  void tablesHaveTheTextbookMoments(String member, double mean, double variance) {
    Moments moments =
        open(new Distribution(), member)
            .as(KnownAnswers.class)
            .orElseThrow()
            .moments(0)
            .orElseThrow();
    assertThat(new double[] {moments.mean(), moments.variance()})
        .containsExactly(new double[] {mean, variance}, within(1e-8));
  }

  @Test
  void warnsWhenAStandardErrorMeansNothing() {
    assertThat(open(new Distribution(), "cauchy").findings()).hasSize(1);
    assertThat(open(new Distribution(), "student-t,df=3").findings()).isEmpty();
  }

  @Test
  void aProductTakesParametersByPositionOrName() {
    KnownAnswers known =
        open(
                new Product(),
                "factors=[normal(1, 2), gamma(scale=3), categorical([0.2, 0.8])],copies=2")
            .as(KnownAnswers.class)
            .orElseThrow();
    assertThat(
            IntStream.range(0, 6).mapToDouble(i -> known.moments(i).orElseThrow().mean()).toArray())
        .containsExactly(new double[] {1, 6, 1.8, 1, 6, 1.8}, within(1e-12));
  }

  @Test
  void namesEachFault() {
    assertThatThrownBy(() -> open(new Distribution(), "gamma,sd=1"))
        .hasMessageContaining("gamma has no parameter sd. It takes shape, scale");
    assertThatThrownBy(() -> open(new Distribution(), "uniform,lower=2"))
        .hasMessageContaining("lower must be below upper");
    assertThatThrownBy(() -> open(new Distribution(), "hypergeometric,n=99"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> open(new Product(), "factors=[normla]"))
        .hasMessageContaining("Did you mean \"normal\"?");
    assertThatThrownBy(() -> open(new Categorical(), "probabilities=[0.5,0.4]"))
        .hasMessageContaining("sum to 0.9");
    assertThatThrownBy(() -> open(new Categorical(), "states=[a,b]"))
        .hasMessageContaining("needs 4 different names");
  }
}

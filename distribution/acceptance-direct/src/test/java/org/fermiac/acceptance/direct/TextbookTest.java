package org.fermiac.acceptance.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fermiac.acceptance.direct.Runs.draws;
import static org.fermiac.acceptance.direct.Runs.problems;
import static org.fermiac.acceptance.direct.Runs.request;
import static org.fermiac.acceptance.direct.Runs.run;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fermiac.core.Figures;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.fermiac.numerics.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures that can be looked up in a first course. */
class TextbookTest {
  @Test
  void twoDiceSumToSevenOneTimeInSix() {
    Summary thrown =
        run(request("dice", "exact").withDraws(5000).withEstimates(List.of("sum == 7")));
    VariableSummary sum = thrown.variable("sum");
    double error = Math.sqrt(5 / 36.0 / 20_000);
    assertThat(sum.exactProbabilities().orElseThrow()[5]).isCloseTo(1 / 6.0, within(1e-15));
    assertThat(sum.figure(Figures.probability("7"))).isCloseTo(1 / 6.0, within(4 * error));
    assertThat(sum.figure(Figures.probabilityError("7"))).isCloseTo(error, withinPercentage(5));
    assertThat(thrown.variable("sum == 7").mean())
        .isCloseTo(sum.figure(Figures.probability("7")), within(1e-12));
    assertThat(run("dice", "grid").variable("sum").figure(Figures.probability("7")))
        .isCloseTo(1 / 6.0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "'probabilities=[.4,.1,.2,.3]', 12.3611",
    "'probabilities=[1/6,1/6,1/6,1/6,1/6,1/6]', 14.7",
    "coupons=6, 14.7"
  })
  void collectingCouponsTakesTheKnownNumberOfDraws(String settings, double mean) {
    VariableSummary draws =
        run(request("coupon-collector:" + settings, "exact").withDraws(5000)).variable("draws");
    assertThat(draws.exact().orElseThrow().mean()).isCloseTo(mean, within(5e-5));
    assertThat(draws.mean()).isCloseTo(mean, within(4 * draws.mcse()));
  }

  /** For unit Gaussians of correlation ρ, Stein's lemma gives E[exp(x) y] = ρ √e. */
  @ParameterizedTest
  @ValueSource(strings = {"exact", "qmc", "gibbs"})
  void anyExpressionHasAnEstimateAndAnError(String sampler) {
    Summary summary =
        run(
            request("gaussian:rho=0.5", sampler)
                .withEstimates(List.of("exp(x[1]) * x[2]", "x[1] > 2")));
    VariableSummary product = summary.variable("exp(x[1]) * x[2]");
    VariableSummary tail = summary.variable("x[1] > 2");
    assertThat(product.mean()).isCloseTo(0.5 * Math.exp(0.5), within(4 * product.mcse()));
    assertThat(tail.mean()).isCloseTo(Normal.cdf(-2), within(4 * tail.mcse()));
  }

  @Test
  void aCovarianceThatIsNotPositiveDefiniteIsNamed() {
    assertThatThrownBy(() -> run("gaussian:covariance=[[1,2],[2,1]]", "exact"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not positive definite");
  }

  /** The mean of exp(x + y) over the unit square is (e − 1)². */
  @ParameterizedTest
  @CsvSource({"exact, -0.6, -0.4", "qmc, -2, -0.85", "qmc:sequence=halton, -2, -0.85"})
  void theErrorFallsAtTheMethodsRate(String sampler, double steepest, double flattest) {
    Run run =
        draws(
            request("product:factors=[uniform],copies=2", sampler)
                .withChains(40)
                .withDraws(1 << 13));
    SimpleRegression fit = new SimpleRegression();
    for (int draws = 1 << 6; draws <= 1 << 13; draws *= 2) {
      double squares = 0;
      for (int chain = 0; chain < run.chains(); chain++) {
        double[] x = run.values(chain, 0, 0, draws);
        double[] y = run.values(chain, 1, 0, draws);
        double mean =
            IntStream.range(0, draws)
                .mapToDouble(i -> Math.exp(x[i] + y[i]))
                .average()
                .orElseThrow();
        squares += Math.pow(mean - Math.pow(Math.E - 1, 2), 2);
      }
      fit.addData(Math.log(draws), Math.log(squares) / 2);
    }

    assertThat(fit.getSlope()).isBetween(steepest, flattest);
  }

  @Test
  void importanceWeightsDegenerateAsTheDimensionGrows() {
    List<Summary> runs =
        Stream.of(1, 10, 100)
            .map(
                d ->
                    run(
                        "gaussian:dimension=" + d,
                        "importance:proposal=gaussian,centre=0,scale=1.5"))
            .toList();
    double[] worth =
        runs.stream()
            .mapToDouble(summary -> summary.figures().getOrDefault("kishEss", Double.NaN) / 4000)
            .toArray();
    // Each dimension keeps the share √(2s² − 1) / s² of the draws.
    double each = Math.sqrt(3.5) / 2.25;
    assertThat(worth[0]).isCloseTo(each, withinPercentage(3));
    assertThat(worth[1]).isCloseTo(Math.pow(each, 10), withinPercentage(20));
    assertThat(worth[2]).isLessThan(0.005);
    assertThat(problems(runs.get(0))).isEmpty();
    assertThat(problems(runs.get(2))).anyMatch(message -> message.contains("degenerate"));
  }

  @Test
  void theLakeDefeatsACoarseGridAndUniformSoundings() {
    VariableSummary exact = run("lake", "exact").variable("plankton");
    double truth = exact.exact().orElseThrow().mean();
    assertThat(exact.mean()).isCloseTo(truth, within(4 * exact.mcse()));
    Summary coarse = run("lake", "grid");
    assertThat(Math.abs(coarse.variable("plankton").mean() - truth))
        .isGreaterThan(10 * exact.mcse());
    assertThat(coarse.isUnconverged()).isTrue();
    Summary soundings = run("lake", "importance:proposal=uniform");
    assertThat(soundings.variable("plankton").mcse()).isGreaterThan(5 * exact.mcse());
    assertThat(problems(soundings)).isNotEmpty();
  }
}

package org.fermiac.acceptance.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fermiac.acceptance.direct.Runs.ENGINE;
import static org.fermiac.acceptance.direct.Runs.bare;
import static org.fermiac.acceptance.direct.Runs.finished;
import static org.fermiac.acceptance.direct.Runs.problems;
import static org.fermiac.acceptance.direct.Runs.request;
import static org.fermiac.acceptance.direct.Runs.run;

import org.fermiac.core.InputException;
import org.fermiac.engine.Summary;
import org.fermiac.engine.VariableSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
  @ParameterizedTest
  @CsvSource({
    "gaussian:rho=0.5, grid, 1e-5",
    "'gaussian:dimension=3,mean=[1e5,0,-3],sd=[0.01,100,1]', grid, 1e-3",
    "distribution:student-t, grid:rule=trapezoid, 1e-5",
    "distribution:exponential, grid:rule=trapezoid, 1e-4",
    "distribution:beta, grid, 1e-5",
    "'product:factors=[bernoulli(0.3),gamma(3)]', grid, 1e-5",
    "ball, grid:points=300, 1e-3",
    "banana, grid:points=300, 1e-3",
    "ising:size=3, grid, 1e-12"
  })
  void quadratureMatchesKnownAnswers(String target, String sampler, double tolerance) {
    Summary summary = run(target, sampler);
    assertThat(summary.logEvidence().orElseThrow().value())
        .isCloseTo(summary.run().draws().known().logEvidence().orElseThrow(), within(tolerance));
    for (VariableSummary variable : summary.variables()) {
      variable
          .exact()
          .ifPresent(
              exact -> {
                double sd = Math.sqrt(exact.variance());
                assertThat(variable.mean()).isCloseTo(exact.mean(), within(tolerance * sd));
                assertThat(variable.sd()).isCloseTo(sd, within(10 * tolerance * sd));
              });
    }
    assertThat(problems(summary)).isEmpty();
  }

  /** The rules' errors on x² over the unit interval are −h²/12 and h²/6. */
  @ParameterizedTest
  @CsvSource({"'points=10', -0.01, 12", "'points=11,rule=trapezoid', 0.01, 6"})
  void eachRuleHasItsTextbookError(String settings, double squaredStep, double divisor) {
    Summary summary =
        finished(
            ENGINE.run(
                bare(1, x -> 2 * Math.log(x[0])),
                request("model", "grid:lower=0,upper=1," + settings)));
    assertThat(Math.exp(summary.logEvidence().orElseThrow().value()))
        .isCloseTo(1 / 3.0 + squaredStep / divisor, within(1e-12));
  }

  @Test
  void findsItsOwnRangeFromADensityAlone() {
    Summary summary =
        finished(
            ENGINE.run(
                bare(2, x -> -Math.pow(x[0] - 50, 2) - 2 * Math.log1p(x[1] * x[1])),
                request("model", "grid:points=80")));
    assertThat(summary.logEvidence().orElseThrow().value())
        .isCloseTo(Math.log(Math.pow(Math.PI, 1.5) / 2), within(1e-6));
  }

  @Test
  void refusesAGridTooLargeToFinishWithItsSize() {
    assertThatThrownBy(() -> run("gaussian:dimension=30", "grid:points=50"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("50^30 = 9.31323e50 nodes");
  }

  @Test
  void warnsOfARangeThatCutsTheTargetAndOfTooFewPoints() {
    assertThat(problems(run("gaussian:dimension=1", "grid:lower=-2,upper=9")))
        .anyMatch(message -> message.contains("cuts off part of the target along x[1]"));
    assertThat(problems(run("gaussian:rho=0.999", "grid")))
        .anyMatch(message -> message.contains("too coarse"));
  }
}

package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Variable;
import org.fermiac.core.capability.Gradient;
import org.fermiac.stan.data.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the language that the reference programs leave out. */
class LanguageTest {
  private static double[] generated(String functions, String quantities) {
    return Programs.values(
        Programs.model("functions {" + functions + "} generated quantities {" + quantities + "}"));
  }

  @Test
  void tuplesAreBuiltUnpackedIndexedAndNamed() {
    Model model =
        Programs.model(
            """
        data { array[2] tuple(int, vector[2]) d; }
        parameters { array[2] tuple(real, array[2] real<lower=0>) p; }
        generated quantities {
          real a = 1; real b = 2;
          (a, b) = (b, a);
          tuple(real, tuple(int, real)) t = (d[2].2[1], (d[1].1, 3));
          t.2.2 += p[2].1;
        }""",
            "{\"d\": [{\"1\": 7, \"2\": [1, 2]}, {\"1\": 8, \"2\": [3, 4]}]}");
    assertThat(model.space().coordinates())
        .extracting(Variable::name)
        .containsExactly(
            "p[1].1",
            "free p[1].2[1]",
            "free p[1].2[2]",
            "p[2].1",
            "free p[2].2[1]",
            "free p[2].2[2]");
    assertThat(model.variables().list())
        .extracting(Variable::name)
        .endsWith("a", "b", "t.1", "t.2.1", "t.2.2");
    assertThat(Programs.values(model, 5, 0, 0, 6, 0, 0))
        .containsExactly(5, 6, 1, 1, 1, 1, 2, 1, 3, 7, 9);
  }

  @Test
  void operatorsBindAsTheManualSays() {
    assertThat(
            generated(
                "",
                "array[7] real x = {-2 ^ 2, 2 ^ 3 ^ 2, -7 / 2, -7 % 2, 2 * 7 %/% 2, 1 || 0 && 0, 0 ? 1 : 0 ? 2 : 3};"))
        .containsExactly(-4, 512, -3, -1, 6, 1, 3);
  }

  @Test
  void logSumExpHandlesImpossibleAndEmptySums() {
    assertThat(
            generated(
                "",
                "real n = negative_infinity(); array[4] real x = {log_sum_exp({n, n}), log_sum_exp({n, 800.0}), log_sum_exp({1, -n}), log_sum_exp(rep_vector(0, 0))};"))
        .endsWith(
            Double.NEGATIVE_INFINITY, 800, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  @Test
  void aConditionGuardsWhatFollowsIt() {
    assertThat(
            generated(
                "",
                "int n = 0; { array[2] int a = {1, 2}; for (i in 1:30) n += i <= 2 && a[i] > 0; }"))
        .containsExactly(2);
  }

  @Test
  void functionsOverloadAndRecurseMutually() {
    String functions =
        """
        int odd(int n);
        int even(int n) { return n == 0 ? 1 : odd(n - 1); }
        int odd(int n) { return n == 0 ? 0 : even(n - 1); }
        real half(real x) { return x / 2; }
        real half(int x) { return -1; }
        array[] int upto(int n) { if (n == 1) return {1}; return append_array(upto(n - 1), {n}); }
        int count_rng(int n) { return n == 0 ? 0 : bernoulli_rng(1) + count_rng(n - 1); }
        """;
    assertThat(
            generated(
                functions,
                "int k = count_rng(7); array[4] real x = {even(k), half(k), half(1.0 * k), sum(upto(k))};"))
        .containsExactly(7, 0, -1, 3.5, 28);
  }

  @Test
  void reduceSumAndMapRectEqualTheirLoops() {
    String program =
        """
        functions {
          real part_lpmf(array[] int y, int from, int to, vector mu) { return poisson_log_lupmf(y | mu[from:to]); }
          vector shard(vector all, vector own, array[] real r, array[] int n) { return rep_vector(all[1] * own[1] * r[1], n[1]); }
        }
        parameters { vector[3] mu; } model { target += TERM; }""";
    Model parallel =
        Programs.model(
            program.replace(
                "TERM",
                "reduce_sum(part_lupmf, {1, 0, 4}, 1, mu) + [1, 2, 3] * map_rect(shard, mu, {mu[2:2], mu[3:]}, {{2.0}, {3.0}}, {{1}, {2}})"));
    Model plain =
        Programs.model(
            program.replace(
                "TERM",
                "poisson_log_lpmf({1, 0, 4} | mu) + 2 * mu[1] * mu[2] + 15 * mu[1] * mu[3]"));
    Programs.assertAgree(
        "sums",
        Programs.evaluate(parallel, 0.1, 0.2, 0.3),
        Programs.evaluate(plain, 0.1, 0.2, 0.3),
        1e-14);
  }

  @Test
  void truncationCountsEachElementAndUsesAUsersDistributionFunction() {
    Model model =
        Programs.model(
            """
        functions { real wait_lpdf(real y, real r) { return log(r) - r * y; } real wait_lccdf(real y, real r) { return -r * y; } }
        parameters { real r; } model { {2.0, 3.0} ~ exponential(r) T[1, ]; 4 ~ wait(r) T[1, ]; }""");
    Programs.assertAgree(
        "waits", Programs.evaluate(model, 2), new double[] {3 * Math.log(2) - 12, 1.5 - 6}, 1e-14);
  }

  @Test
  void printsInStansFormatOnceForEachEvaluation() {
    List<String> lines = new ArrayList<>();
    Model model =
        StanProgram.parse(
                "transformed data { print(\"once\"); } parameters { real x; } model { print(\"x=\", x, [[1, 2], [3, 4.5]], (1, {2})); }",
                "p")
            .model(Data.none(), Programs.COMPILER, 1, lines::add);
    Programs.evaluate(model, 0.25);
    assertThat(lines).containsExactly("once", "x=0.25[[1,2],[3,4.5]](1,[2])");
  }

  @Test
  void aRejectionGivesItsMessageAndLeavesNothingBehind() {
    Gradient density =
        Programs.model(
                "parameters { vector[30] x; } model { x ~ normal(0, 1);\nif (x[1] > 1) reject(\"too big: \", x[1]); }")
            .as(Gradient.class)
            .orElseThrow();
    double[] point = new double[30];
    Arrays.fill(point, 2);
    assertThatThrownBy(() -> Programs.evaluate(density, point))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContainingAll("line 2", "too big: 2");
    point[0] = 1;
    assertThat(Programs.evaluate(density, point)).endsWith(-2, -2);
  }

  @Test
  void aRejectedGeneratedQuantityKeepsTheParameters() {
    assertThat(
            Programs.values(
                Programs.model(
                    "parameters { real x; } generated quantities { real y = normal_rng(0, x); }"),
                -1))
        .containsExactly(-1, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "real<lower=-1, upper=m + 3>",
        "vector<upper=[1, 2]'>[2]",
        "matrix<offset=m, multiplier=2>[2, 3]",
        "array[2] simplex[3]",
        "ordered[3]",
        "positive_ordered[3]",
        "sum_to_zero_vector[4]",
        "sum_to_zero_matrix[3, 4]",
        "row_stochastic_matrix[2, 3]",
        "column_stochastic_matrix[3, 2]",
        "corr_matrix[4]",
        "cov_matrix[3]",
        "cholesky_factor_corr[4]",
        "cholesky_factor_cov[4, 2]",
        "array[2] tuple(real<lower=0>, simplex[3])"
      })
  void aConstrainedValueIsValidAndLeadsBackToItsCoordinates(String type) {
    Model model =
        Programs.model(
            "parameters { real m; "
                + type
                + " x; } transformed parameters { "
                + type
                + " checked = x; }");
    double[] point = Programs.randomPoint(model, 1);
    assertThat(model.newDensity().logDensity(point)).isFinite();
    double[] values = Programs.values(model, point);
    Map<String, Double> named = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(i -> named.put(model.variables().list().get(i).name(), values[i]));
    double[] found = new double[point.length];
    model.variables().assign(model.space(), named, found);
    assertThat(found).containsExactly(point, within(1e-11));
  }

  @Test
  void aSumToZeroVectorFollowsTheManual() {
    double a = 1 / Math.sqrt(2);
    double b = 2 / Math.sqrt(6);
    assertThat(Programs.values(Programs.model("parameters { sum_to_zero_vector[3] x; }"), 1, 2))
        .containsExactly(new double[] {a + b, b - a, -2 * b}, within(1e-15));
  }

  @Test
  void aStartingValueOutsideItsConstraintIsRefused() {
    Model model = Programs.model("parameters { vector<lower=0>[2] s; }");
    assertThatThrownBy(
            () -> model.variables().assign(model.space(), Map.of("s[2]", -1.0), new double[2]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s[2] is -1, but must be at least 0");
    assertThatThrownBy(
            () -> model.variables().assign(model.space(), Map.of("s[2]", 0.0), new double[2]))
        .hasMessageContaining("s[2] is on the edge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      real x; # # x has no prior
      real<lower=0> x; # x ~ normal(0, 1); # x is bounded, but its normal prior is not truncated
      real<lower=0, upper=9> x; # x ~ gamma(2, 1); # x is bounded
      real<lower=0> x; # log(x) ~ normal(0, 1); # only through a function of it
      ordered[2] x; # x ~ normal(0, 1); # x is declared ordered
      real<lower=0> x; # x ~ normal(0, 1) T[0, ]; #
      real<lower=0> x; # target += normal_lpdf(x | 0, 1) - normal_lccdf(0 | 0, 1); #
      real<lower=-1, upper=2> x; vector<lower=0>[2] y; # x ~ uniform(-1, 2); for (e in y) e ~ exponential(1); #
      simplex[2] x; matrix[2, 2] y; # x ~ dirichlet(rep_vector(1, 2)); to_vector(y) ~ std_normal(); #
      """)
  void theEvidenceComesWithACaveatForEachUnnormalisedPrior(
      String parameters, String model, String caveat) {
    List<Finding> caveats =
        Programs.model(
                "parameters {" + parameters + "} model {" + Objects.toString(model, "") + "}")
            .evidenceCaveats();
    assertThat(caveats)
        .hasSize(caveat == null ? 0 : 1)
        .allMatch(finding -> finding.message().contains(caveat));
  }
}

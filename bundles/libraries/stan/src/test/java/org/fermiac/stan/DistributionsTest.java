package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each distribution against itself: the density sums or integrates to the distribution function,
 * the two tails sum to one, the generator follows it, and the derivatives are those of differences.
 */
class DistributionsTest {
  private static final int DRAWS = 2000;

  private static String parameters(String values) {
    String[] each = values.isEmpty() ? new String[0] : values.split(" ", -1);
    return IntStream.range(0, each.length)
        .mapToObj(i -> each[i].contains(".") ? "(" + each[i] + " + t[" + (i + 1) + "])" : each[i])
        .collect(Collectors.joining(", "));
  }

  /** Runs a program, and returns its generated quantities after checking its gradient. */
  private static double[] generated(String functions, String terms, String quantities) {
    Model model =
        Programs.model(
            functions
                + " parameters { vector[4] t; } model { target += "
                + terms
                + "; } generated quantities {"
                + quantities
                + "}");
    Programs.assertAgree(
        terms,
        Programs.evaluate(model, new double[4]),
        Programs.byDifferences(model, 1e-4, new double[4]),
        1e-7);
    double[] values = Programs.values(model, new double[4]);
    return Arrays.copyOfRange(values, 4, values.length);
  }

  private static void assertFrequency(double observed, double probability) {
    assertThat(observed)
        .isCloseTo(probability, within(4.5 * Math.sqrt(probability * (1 - probability) / DRAWS)));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      std_normal, '', -9, 0.4
      normal, 1.0 2.0, -19, -0.5
      exp_mod_normal, 1.0 0.5 2.0, -5, 1.3
      skew_normal, 1.0 2.0 -3.0, -19, 0.5
      student_t, 4.5 1.0 2.0, negative_infinity(), 2.5
      student_t, 4.5 1.0 2.0, negative_infinity(), 1
      cauchy, 1.0 2.0, negative_infinity(), -1
      double_exponential, 1.0 2.0, -70, 0.3
      skew_double_exponential, 1.0 2.0 0.7, -120, 0.3
      logistic, 1.0 2.0, -70, 2
      gumbel, 1.0 2.0, -9, 2
      lognormal, 0.5 0.7, 0, 2
      chi_square, 3.5, 0, 2
      inv_chi_square, 3.5, 0, 0.4
      scaled_inv_chi_square, 3.5 2.0, 0, 5
      exponential, 2.0, 0, 0.3
      gamma, 0.6 2.0, 0, 0.3
      gamma, 30.0 2.0, 0, 16
      inv_gamma, 2.5 2.0, 0, 1
      weibull, 1.5 2.0, 0, 1
      frechet, 1.5 2.0, 0, 3
      rayleigh, 2.0, 0, 3
      loglogistic, 2.0 3.0, 0, 1.5
      pareto, 1.5 2.0, 1.5, 2
      pareto_type_2, 1.0 2.0 3.0, 1, 2
      beta, 0.7 2.5, 0, 0.2
      beta_proportion, 0.3 5.0, 0, 0.2
      uniform, 1.0 4.0, 1, 2
      von_mises, 0.0 2.0, -pi(), 0.5
      """)
  void aContinuousDistributionIsConsistent(String name, String values, String from, double y) {
    String arguments = parameters(values);
    double[] got =
        generated(
            "functions { real f(real x, real xc, array[] real t, array[] real r, array[] int i) { return exp(NAME_lpdf(x | ARGS)); } }"
                .replace("NAME", name)
                .replace("ARGS", arguments),
            "NAME_lpdf(Y | ARGS) + NAME_lcdf(Y | ARGS) + 2 * NAME_lccdf(Y | ARGS)"
                .replace("NAME", name)
                .replace("ARGS", arguments)
                .replace("Y", "(" + y + " + t[4])"),
            """
        real below = NAME_cdf(Y | ARGS);
        real above = exp(NAME_lccdf(Y | ARGS));
        real integral = integrate_1d(f, FROM, Y, to_array_1d(t), {0.0}, {0}, 1e-10);
        real frequency = 0;
        for (i in 1:DRAWS) frequency += (NAME_rng(ARGS) <= Y) / DRAWS.0;
        """
                .replace("NAME", name)
                .replace("ARGS", arguments)
                .replace("FROM", from)
                .replace("DRAWS", "" + DRAWS)
                .replace("Y", "" + y));
    assertThat(got[0] + got[1]).isCloseTo(1, within(1e-11));
    assertThat(got[2]).isCloseTo(got[0], within(1e-9));
    assertFrequency(got[3], got[0]);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      bernoulli, 0.3, 0, 0
      binomial, 12 0.3, 0, 3
      binomial, 500 0.3, 0, 147
      beta_binomial, 12 2.0 3.5, 0, 3
      discrete_range, 2 9, 2, 4
      yule_simon, 2.5, 1, 2
      poisson, 3.5, 0, 2
      poisson, 300.0, 0, 310
      neg_binomial, 3.5 0.5, 0, 5
      neg_binomial_2, 6.0 2.5, 0, 5
      neg_binomial_2, 6.0 400.0, 0, 5
      beta_neg_binomial, 4.0 5.0 3.0, 0, 2
      """)
  void aDiscreteDistributionIsConsistent(String name, String values, int from, int y) {
    UnaryOperator<String> fill =
        text ->
            text.replace("NAME", name)
                .replace("ARGS", parameters(values))
                .replace("FROM", "" + from)
                .replace("DRAWS", "" + DRAWS)
                .replace("Y", "" + y);
    double[] got =
        generated(
            "",
            fill.apply("NAME_lpmf(Y | ARGS) + NAME_lcdf(Y | ARGS) + 2 * NAME_lccdf(Y | ARGS)"),
            fill.apply(
                """
        real below = NAME_cdf(Y | ARGS);
        real above = exp(NAME_lccdf(Y | ARGS));
        real total = 0;
        real frequency = 0;
        for (k in FROM:Y) total += exp(NAME_lpmf(k | ARGS));
        for (i in 1:DRAWS) frequency += (NAME_rng(ARGS) <= Y) / DRAWS.0;
        """));
    assertThat(got[0] + got[1]).isCloseTo(1, within(1e-11));
    assertThat(got[2]).isCloseTo(got[0], within(1e-11));
    assertFrequency(got[3], got[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      bernoulli_logit_rng(0.4); exp(bernoulli_logit_lpmf(1 | 0.4))
      poisson_log_rng(1) == 2; exp(poisson_lpmf(2 | e()))
      neg_binomial_2_log_rng(1, 3) == 2; exp(neg_binomial_2_lpmf(2 | e(), 3))
      hypergeometric_rng(5, 4, 6) == 2; exp(hypergeometric_lpmf(2 | 5, 4, 6))
      categorical_logit_rng([0, 1, 2]') == 2; softmax([0, 1, 2]')[2]
      ordered_logistic_rng(0.5, [0, 1]') == 2; exp(ordered_logistic_lpmf(2 | 0.5, [0, 1]'))
      ordered_probit_rng(-0.5, [0, 1]') == 2; exp(ordered_probit_lpmf(2 | -0.5, [0, 1]'))
      multinomial_rng([0.2, 0.5, 0.3]', 6)[3] == 2; exp(binomial_lpmf(2 | 6, 0.3))
      dirichlet_multinomial_rng([1, 2]', 6)[1] == 2; exp(dirichlet_multinomial_lpmf({2, 4} | [1, 2]'))
      dirichlet_rng([1, 2, 3]')[2] < 0.3; beta_cdf(0.3 | 2, 4)
      sum(multi_normal_rng([1, 0]', [[2, 1], [1, 3]])) < 3; normal_cdf(3 | 1, sqrt(7))
      sum(multi_normal_prec_rng([1, 0]', inverse([[2, 1], [1, 3]]))) < 3; normal_cdf(3 | 1, sqrt(7))
      multi_normal_rng({[1, 0]', [5, 0]'}, [[2, 1], [1, 3]])[2, 1] < 6; normal_cdf(6 | 5, sqrt(2))
      sum(multi_student_t_rng(3, [1, 0]', [[2, 1], [1, 3]])) < 5; student_t_cdf(5 | 3, 1, sqrt(7))
      lkj_corr_rng(4, 1.5)[3, 4] < 0.4; beta_cdf(0.7 | 2.5, 2.5)
      sum(wishart_rng(4, [[2, 1], [1, 3]])) < 21; chi_square_cdf(3 | 4)
      inv_wishart_rng(5, [[2, 1], [1, 3]])[2, 2] < 1; inv_gamma_cdf(1 | 2, 1.5)
      hmm_latent_rng([[0, -1], [-2, 0]], [[0.9, 0.1], [0.3, 0.7]], [0.5, 0.5]')[1] == 1; hmm_hidden_state_prob([[0, -1], [-2, 0]], [[0.9, 0.1], [0.3, 0.7]], [0.5, 0.5]')[1, 1]
      """)
  void aGeneratorGivesAnEventItsProbability(String event, String probability) {
    double[] got =
        Programs.values(
            Programs.model(
                "generated quantities { real p = "
                    + probability
                    + "; real f = 0; for (i in 1:"
                    + DRAWS
                    + ") f += ("
                    + event
                    + ") / "
                    + DRAWS
                    + ".0; }"));
    assertFrequency(got[1], got[0]);
  }
}

package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fermiac.core.Model;
import org.fermiac.core.capability.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Differential equations, roots and integrals against their closed forms, derivatives included. */
class SolversTest {
  private static final String PROGRAM =
      """
      functions {
        vector decay(real t, vector y, real rate) { return -rate * y * t; }
        vector chase(real t, vector y, real rate, real speed) { return [-rate * y[1], speed * (y[1] - y[2])]'; }
        array[] real old(real t, array[] real y, array[] real p, array[] real r, array[] int i) { return {-p[1] * r[1] * y[1]}; }
        vector cube(vector x, real a, real b) { return [x[1] ^ 3 - a, x[1] * x[2] - b]'; }
        vector shifted(vector x, vector p, array[] real r, array[] int i) { return exp(x) - p; }
        real tail(real x, real xc, array[] real p, array[] real r, array[] int i) { return exp(-p[1] * x); }
      }
      parameters { real a; real b; real c; } model { target += TERM; }""";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ode_rk45(decay, [b]', c, {1, 2 * a}, a)[2, 1]; b * exp(-a * (4 * a ^ 2 - c ^ 2) / 2); 1e-6
      ode_adams(decay, [b]', 0, {1, 1, 2}, a)[2, 1]; b * exp(-a / 2); 1e-9
      ode_bdf(chase, [b, 0]', 0, {0.5, 3}, a, 1e7 * c)[2, 2]; b * exp(-3 * a) / (1 - a / (1e7 * c)); 1e-8
      integrate_ode_bdf(old, {b}, 0, {1}, {a}, {2.0}, {0})[1, 1]; b * exp(-2 * a); 1e-9
      sum(solve_newton(cube, [1, 1]', a, b)); cbrt(a) + b / cbrt(a); 1e-11
      algebra_solver(shifted, [9]', [a]', {0.0}, {0})[1]; log(a); 1e-11
      integrate_1d(tail, c, b, {a}, {0.0}, {0}); (exp(-a * c) - exp(-a * b)) / a; 1e-9
      integrate_1d(tail, c, positive_infinity(), {a}, {0.0}, {0}); exp(-a * c) / a; 1e-9
      """)
  void aSolverMatchesTheClosedForm(String solved, String exact, double tolerance) {
    double[] point = {0.8, 1.5, 0.3};
    Gradient solver =
        Programs.model(PROGRAM.replace("TERM", solved)).as(Gradient.class).orElseThrow();
    Programs.evaluate(solver, 0.9, 1.1, 0.2);
    Programs.assertAgree(
        solved,
        Programs.evaluate(solver, point),
        Programs.evaluate(Programs.model(PROGRAM.replace("TERM", exact)), point),
        tolerance);
  }

  @Test
  void robertsonsStiffReactionsReachTheirKnownState() {
    // Hairer and Wanner's problem; the value at t = 40 is the one that its test sets quote.
    double[] state =
        Programs.values(
            Programs.model(
                """
        functions { vector f(real t, vector y) {
          real slow = 0.04 * y[1] - 1e4 * y[2] * y[3];
          return [-slow, slow - 3e7 * y[2] ^ 2, 3e7 * y[2] ^ 2]';
        } }
        generated quantities { vector[3] y = ode_bdf_tol(f, [1, 0, 0]', 0, {40}, 1e-8, 1e-12, 5000)[1]; }"""));
    assertThat(state[0]).isCloseTo(0.7158271, within(1e-7));
  }

  @Test
  void aSolverThatCannotFinishRejectsThePoint() {
    Model model =
        Programs.model(
            PROGRAM.replace(
                "TERM", "ode_rk45_tol(chase, [b, 0]', 0, {3}, 1e-6, 1e-6, 500, a, 1e7)[1, 2]"));
    assertThatThrownBy(() -> Programs.evaluate(model, 1, 1, 1))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("use ode_bdf");
  }
}

package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fermiac.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final List<String> NAMES =
      List.of("x[1]", "x[2]", "b[1,1]", "b[2,1]", "b[1,2]", "b[2,2]", "sum", "job[10]", "odd name");
  private static final double[] DRAW = {0.5, 3, 1, 2, 3, 4, 7, 1, -2};

  private static Expression compile(String text) {
    List<List<String>> states = new ArrayList<>(Collections.nCopies(NAMES.size(), List.of()));
    states.set(6, List.of("6", "7", "8"));
    states.set(7, List.of("School", "Industry"));
    return Expression.compile(text, NAMES, states);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      log(exp(x[1])) * x[2]; 1.5
      x[2] > 2; 1
      (x[2] > 2) / 2; 0.5
      sum(x) + sum; 10.5
      job[10] == "Industry"; 1
      "School" != job[10] && sum == "7"; 1
      sum == 7 ? x[1] : x[2]; 0.5
      sum % 4; 3
      b[1,2] + b[2][1]; 5
      (b * x)[2]; 13
      sum(b[1]); 4
      x[sum - 5]; 3
      abs(`odd name`); 2
      normal_lpdf(0 | 0, -x[1]); NaN
      2 ^ 3; 8
      """)
  void evaluatesInTheVariablesOfARun(String text, double expected) {
    Expression expression = compile(text);
    double value =
        expression.evaluate(Arrays.stream(expression.reads()).mapToDouble(i -> DRAW[i]).toArray());
    assertThat(value).isCloseTo(expected, within(1e-14));
  }

  @Test
  void readsOnlyWhatItNames() {
    assertThat(compile("x[2] * x[2] + sum").reads()).containsExactly(1, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1 + summ; column 5: There is no variable summ. Did you mean "sum"?
      x[3]; There is no variable x[3]
      job[10] == "Industy"; column 12: job[10] has no state "Industy". Did you mean "Industry"?
      job[10] == Industry; Put the state in double quotes
      job[10] == 1; has named states
      x[1] == "a"; has no named states
      x; must be an int or a real, not vector
      x[1] = 2; Expected "=="
      exq(x[1]); Did you mean "exp"?
      """)
  void explainsWhatItCannotRead(String text, String message) {
    assertThatThrownBy(() -> compile(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

package org.fermiac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource({
    "0.468487, 0.00083, 0.46849",
    "-1985.98512, 0.025, -1985.985",
    "12345.6, 230, 12346",
    "NaN, 1, -",
    "0.25, 0, 0.25"
  })
  void anEstimateEndsAtItsErrorsSecondDigit(double value, double error, String shown) {
    assertThat(Cells.estimate(value, error)).isEqualTo(shown);
  }

  @Test
  void aTinyEstimateIsNotRoundedToZero() {
    assertThat(Double.parseDouble(Cells.estimate(3.21e-12, 4e-14))).isBetween(3.2e-12, 3.22e-12);
  }

  @Test
  void columnsLineUpBesideWideCharacters() {
    StringWriter text = new StringWriter();
    new TextTable(1).row("身長", "1").row("abc", "22").print(new PrintWriter(text));

    assertThat(text.toString().lines()).containsExactly("身長   1", "abc   22");
  }
}

package org.fermiac.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private final PlainDecimals decimals = new PlainDecimals('.');

  @Test
  void everyDoubleSurvivesFormattingAndParsing() {
    Random random = new Random(5);
    DoubleStream edges =
        DoubleStream.of(0, -0.0, Double.MIN_VALUE, Double.MAX_VALUE, Double.MIN_NORMAL, 1e7);
    DoubleStream.concat(edges, random.longs(30_000).mapToDouble(Double::longBitsToDouble))
        .filter(Double::isFinite)
        .forEach(x -> assertThat(bits(parse(Numbers.format(x)))).isEqualTo(bits(x)));
  }

  @Test
  void decimalsOfAnyLengthRoundAsTheJdkRoundsThem() {
    Random random = new Random(6);
    for (int i = 0; i < 50_000; i++) {
      StringBuilder digits = new StringBuilder();
      random.ints(1 + random.nextInt(24), 0, 10).forEach(digits::append);
      digits.insert(random.nextInt(digits.length() + 1), '.');
      String text =
          (i % 2 == 0 ? "-" : "") + digits + (i % 3 == 0 ? "" : "E" + (random.nextInt(80) - 40));
      assertThat(bits(parse(text))).as(text).isEqualTo(bits(Double.parseDouble(text)));
    }
  }

  @Test
  void decimalsNextToATieRoundAsTheJdkRoundsThem() {
    Random random = new Random(7);
    for (int i = 0; i < 20_000; i++) {
      double x = Math.scalb(1 + random.nextDouble(), random.nextInt(70) - 12);
      BigDecimal tie = new BigDecimal(x).add(new BigDecimal(Math.ulp(x) / 2));
      String text = tie.round(new MathContext(17 + i % 2)).toPlainString();
      assertThat(bits(parse(text))).as(text).isEqualTo(bits(Double.parseDouble(text)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "inf,Infinity", "-Inf,-Infinity", "+Infinity,Infinity", "-∞,-Infinity", "1.#INF,Infinity",
        "-nan,NaN",
    "-nan(ind),NaN", "1.#QNAN,NaN", "1.5D+02,150", "１２.５,12.5", "1e+06,1000000", ".5,0.5"
  })
  void understandsTheUsualSpellings(String text, double value) {
    assertThat(bits(Numbers.parse(text).orElseThrow())).isEqualTo(bits(value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "1e",
        "1e+",
        "e5",
        "1.2.3",
        "1f",
        "2d",
        "0x10",
        "1_000",
        "10²",
        "1e5x",
        "0.1234567:9",
        "0.123/56789"
      })
  void takesNothingElseForANumber(String text) {
    assertThat(Numbers.parse(text)).isEmpty();
    assertThat(parse(text)).isNaN();
  }

  private double parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return decimals.parse(bytes, 0, bytes.length);
  }

  private static long bits(double x) {
    return Double.doubleToLongBits(x);
  }
}

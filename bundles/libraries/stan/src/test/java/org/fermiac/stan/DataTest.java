package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.stan.data.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTest {
  private static final String PROGRAM =
      """
      data {
        int<lower=0> N; int K; int J;
        matrix[N, K] x;
        array[N] int<lower=1, upper=J> g;
        real<lower=0> s;
        array[0] real nothing;
      }
      generated quantities { array[6] real seen = {N, K, J, x[1, 2], g[3], s}; }""";

  @TempDir Path folder;

  private Model open(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return StanProgram.parse(PROGRAM, "m.stan")
        .model(Data.read(file), Programs.EVALUATOR, 1, line -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      d.json @ {"N": 3, "K": [2], "J": 2.0, "x": [[1, 2], [3, 4], [5, "Inf"]], "g": [2, 2, true], "s": 0.5, "more": "text"}
      d.R @ # made by R|N <- 3L|"K" <- 2; J = 2|x <- structure(c(1, 3, 5, 2e0, 4, -Inf), .Dim = 3:2)|g <- c(2, 2:1)|s <-|.5|names <- c("a", NA)
      d.csv @ x.1,x.2,g,s|1,2,west,0.5|3,4,west,|5,6,east,
      d.tsv @ x[1]~x[2]~g~s|1~2~2~0.5|3~4~2~0.5|5~6~1~0.5
      """)
  void everyFormatGivesTheSameValues(String name, String text) throws IOException {
    assertThat(Programs.values(open(name, text.replace('|', '\n').replace('~', '\t'))))
        .containsExactly(3, 2, 2, 2, 1, 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      d.json @ {"N": 2, "K": 1, "J": 2, "x": [[1], [2]], "g": [1, 3], "s": 1} @ d.json: g[2] is 3, but must be at most 2
      d.json @ {"N": 2, "K": 1, "J": 2, "x": [[1], [2]], "g": [1, 1.5], "s": 1} @ g[2] is 1.5, but is declared as an int
      d.json @ {"N": 2, "K": 2, "J": 2, "x": [[1, 2], [2]]} @ x[2] has 1 elements, but is declared to have 2
      d.json @ {"N": 2, "K": 1, "J": 2, "x": [[1], [null]]} @ x[2,1] is missing
      d.json @ {"N": 2, "K": 1, "J": 2, "X": [[1], [2]]} @ has no variable x. It does have "X"
      d.json @ {"N": 2000000000, "K": 2, "J": 2, "x": []} @ 4000000000 elements
      d.json @ [1] @ one JSON object
      d.R @ N <- 2|K <- 2|J <- 1|x <- structure(c(1, 2, NA, 4), .Dim = c(2, 2)) @ x[1,2] is NA
      d.R @ N <- 2|K <- 2|J <- 1|x <- 1:4 @ x is of size [4], but is declared of size [2,2]
      d.R @ N <- 2|K <- system("ls") @ d.R, line 2, column 6
      d.R @ N <- 1:2000000000 @ too long
      d.csv @ x.1,g,s|1,1,1|NA,1,1 @ line 3
      d.csv @ x.1,g,s|1,1,1|2,1,2 @ "s" has 2 values, but s is declared as a single number
      """)
  void dataThatBreaksItsDeclarationIsNamed(String name, String text, String message) {
    assertThatThrownBy(() -> open(name, text.replace('|', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBrokenSimplexIsNamedWithItsIndex() {
    assertThatThrownBy(
            () ->
                Programs.model(
                    "data { array[2] simplex[2] p; }", "{\"p\": [[0.5, 0.5], [0.5, 0.6]]}"))
        .hasMessageContaining("p[2] is not a valid simplex");
  }
}

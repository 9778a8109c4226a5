package org.fermiac.targets.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.graphical.NetworkModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BifReaderTest {
  private static final String PLAIN =
      """
      network n { }
      variable a { type discrete [ 2 ] { <5, very high }; }
      variable b { type discrete [ 3 ] { x, y, z/w }; }
      probability ( a ) { table 0.25, 0.75; }
      probability ( b | a ) {
        (<5) 0.1, 0.2, 0.7;
        (very high) 0.5, 0.4, 0.1;
      }
      """;

  private static KnownAnswers answers(String text, Map<String, String> given) {
    return new NetworkModel(BifReader.read(text, "n.bif"), given, List.of(), observed -> Map.of())
        .as(KnownAnswers.class)
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        """
        /* Version 0.15: quotes, no commas, properties, and a whole table. */
        network "Two nodes" { property "credal; or not" ; }
        probability ( "b" "a" ) { table 0.1 0.5 0.2 0.4 0.7 0.1 ; } // before its variables
        variable "a" { type discrete[2] { "<5" "very high" }; property position = (10, 20) ; }
        variable "b" { type discrete[3] { "x" "y" "z/w" }; }
        probability ( "a" ) { table 2.5e-1 .75 ; }
        """,
        """
        variable a{type discrete[2]{p,q};}variable b{type discrete[3]{x,y,z};}
        probability(a){table 0.25,0.75;}probability(b|a){default 0.5,0.4,0.1;(p)0.1,0.2,0.7;}
        """
      })
  void dialectsAgree(String text) {
    assertThat(answers(text, Map.of()).probabilities(1).orElseThrow())
        .containsExactly(new double[] {0.4, 0.35, 0.25}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0.2, 0.7 # 0.2, 0.6 # line 6: the probabilities of b given a=<5 sum to 0.9, not 1",
        "(<5) # (<6) # line 6: a has no state \"<6\"",
        "(very high) # (<5) # line 7: the probabilities of b given a=<5 are given twice",
        "(<5) 0.1, 0.2, 0.7; # ' ' # the probabilities of b given a=<5 are missing",
        "0.2, 0.7 # 0.9 # line 6: b needs 3 probabilities here, but has 2",
        "0.25, # 0.2s, # line 4: \"0.2s\" is not a number",
        "b | a # b | c # line 5: no variable \"c\" is declared",
        "[ 3 ] # [ 4 ] # line 3: b is said to have 4 states, but 3 are listed",
        "x, y # x, x # lists the state \"x\" twice",
        "( a ) { table 0.25, # ( a | b ) { default 0.25, # cycle: a -> b -> a",
        "probability ( a ) { table 0.25, 0.75; } # ' ' # line 2: a has no probabilities",
        "0.4, 0.1; # 0.4, 0.1 # line 8: expected a probability or \";\", but found \"}\""
      })
  void namesEachFault(String from, String to, String message) {
    assertThatThrownBy(() -> answers(PLAIN.replace(from, to), Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesAnUnknownObservation() {
    assertThatThrownBy(() -> answers(PLAIN, Map.of("a", "very hihg")))
        .hasMessageContaining("a has no state \"very hihg\". Did you mean \"very high\"?");
    assertThatThrownBy(() -> answers(PLAIN, Map.of("c", "x")))
        .hasMessageContaining("there is no variable \"c\"");
  }

  @Test
  void refusesAVastTableBehindADefaultRow() {
    List<String> parents = IntStream.range(0, 80).mapToObj(i -> "p" + i).toList();
    String text =
        Stream.concat(parents.stream(), Stream.of("c"))
                .map(name -> "variable " + name + " { type discrete [2] { a, b }; }")
                .collect(Collectors.joining())
            + "probability (c | "
            + String.join(",", parents)
            + ") { default 0.5, 0.5; }";
    assertThatThrownBy(() -> answers(text, Map.of())).hasMessageContaining("too many to hold");
  }

  @Property(seed = "3", tries = 600)
  void aMutatedFileGivesANetworkOrAClearError(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "",
            "",
            "{",
            "}",
            "(",
            ")",
            ";",
            ",",
            "|",
            "\"",
            "/*",
            "-1",
            "NaN",
            "1e999",
            " a ",
            " b ",
            " property ",
            " table ",
            " default ",
            "\0");
    StringBuilder text = new StringBuilder(PLAIN);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
    }
    try {
      assertThat(
              Arrays.stream(answers(text.toString(), Map.of()).probabilities(0).orElseThrow())
                  .sum())
          .isCloseTo(1, within(1e-12));
    } catch (InputException e) {
      assertThat(e.getMessage()).containsAnyOf("n.bif", "cycle");
    }
  }
}

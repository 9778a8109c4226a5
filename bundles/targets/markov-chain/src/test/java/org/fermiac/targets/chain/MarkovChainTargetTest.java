package org.fermiac.targets.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermiac.core.InputException;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.core.Spec;
import org.fermiac.core.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovChainTargetTest {
  private static final String WEATHER = "from,dry,wet\ninitial,1,0\ndry,0.9,0.1\nwet,0.5,0.5\n";

  private static KnownAnswers answers(String table, String settings) throws IOException {
    Path file = Files.writeString(Files.createTempFile("chain", ".csv"), table);
    try {
      Target target = new MarkovChainTarget();
      Spec spec = Spec.parse("markov-chain:" + settings).with(Setting.DATA, file.toString());
      return target
          .open(Settings.of(target.descriptor(), spec.settings()))
          .as(KnownAnswers.class)
          .orElseThrow();
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WEATHER,
        "\"\",\"dry\",\"wet\"\n\"initial\",1,0\n\"dry\",0.9,0.1\n\"wet\",0.5,0.5\n",
        "From;dry;wet\r\nWet;0,5;0,5\r\ndry;0,9;0,1\r\nInitial;1;0\r\n",
        "state,dry,wet\ninitial,1,\ndry,9/10,1/10\nwet,1/2,1/2\n",
        "from,1,2\ninitial,1,0\n1,0.9,0.1\n2,0.5,0.5\n"
      })
  void readsATableHoweverItWasSaved(String table) throws IOException {
    assertThat(answers(table, "steps=3").probabilities(2).orElseThrow())
        .containsExactly(new double[] {0.86, 0.14}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WEATHER + "dry,0.2,0.8\nwet,0,1\n",
        WEATHER + "\nfrom,dry,wet\ndry,0.2,0.8\nwet,0,1\n",
        "step,from,dry,wet\n,initial,1,0\n2,dry,0.2,0.8\n2,wet,0,1\n1,dry,0.9,0.1\n1,wet,0.5,0.5\n"
      })
  void takesOneMatrixForEachStep(String table) throws IOException {
    assertThat(answers(table, "").probabilities(2).orElseThrow())
        .containsExactly(new double[] {0.18, 0.82}, within(1e-15));
    assertThat(answers(table, "").facts())
        .containsKey("Homogeneous")
        .doesNotContainKey("Stationary distribution");
    assertThatThrownBy(() -> answers(table, "steps=4"))
        .hasMessageContaining("has 2 matrices, and steps=4 takes 3");
  }

  @Test
  void describesAReversibleChain() throws IOException {
    assertThat(answers(WEATHER, "steps=4,given=[x[4]=wet]").facts())
        .containsEntry("Irreducible", "yes")
        .containsEntry("Aperiodic", "yes")
        .containsEntry("Detailed balance", "yes")
        .containsEntry("Stationary distribution", "dry 0.833333, wet 0.166667")
        .containsEntry("Probability of what is given", "0.156")
        .containsEntry(
            "Most probable path",
            "dry (1-3), wet (4); its probability before anything is given is 0.081");
  }

  @Test
  void describesARotation() throws IOException {
    assertThat(answers("from,a,b,c\ninitial,1,0,0\na,0,1,0\nb,0,0,1\nc,1,0,0\n", "").facts())
        .containsEntry("Irreducible", "yes")
        .containsEntry("Aperiodic", "no; the period is 3")
        .containsEntry("Detailed balance", "no");
  }

  /** From k of N, a fair game lasts k (N − k) rounds and is won with probability k / N. */
  @Test
  void describesTheGamblersRuin() throws IOException {
    String ruin =
        "from,0,1,2,3,4\ninitial,0,0,1,0,0\n0,1,0,0,0,0\n1,.5,0,.5,0,0\n2,0,.5,0,.5,0\n3,0,0,.5,0,.5\n4,0,0,0,0,1\n";
    assertThat(answers(ruin, "").facts())
        .containsEntry("Irreducible", "no; once entered, these are never left: {0}; {4}")
        .containsEntry(
            "Mean steps to absorption", "4 from the initial distribution; from 1 3, 2 4, 3 3")
        .containsEntry("Probability of absorption in {4}", "from 1 0.25, 2 0.5, 3 0.75");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0.9,0.1 # 0.9,0.09 # line 3: the probabilities in the row \"dry\" sum to 0.99, not 1",
        "wet,0.5 # wte,0.5 # \"wte\" is an unknown state",
        "initial,1,0 # ' ' # has no row \"initial\"",
        "wet,0.5,0.5 # ' ' # has no row from \"wet\"",
        "0.9,0.1 # NA,0.1 # \"NA\" is not a probability",
        "0.9,0.1 # 1.1,-0.1 # include -0.1"
      })
  void namesEachFault(String from, String to, String message) {
    assertThatThrownBy(() -> answers(WEATHER.replace(from, to), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesImpossibleEvidence() {
    assertThatThrownBy(() -> answers(WEATHER, "given=[x[1]=wet]"))
        .hasMessageContaining("probability zero: x[1]=wet is impossible");
  }

  @Property(seed = "4", tries = 300)
  void aMutatedFileGivesAChainOrAClearError(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "",
            "",
            ",",
            "\n",
            "\"",
            "/",
            "-",
            "inf",
            "step",
            "from",
            "initial",
            "dry",
            ";",
            "\ndry,1,0\n");
    StringBuilder text = new StringBuilder(WEATHER);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(5), pieces.get(random.nextInt(pieces.size())));
    }
    try {
      assertThat(answers(text.toString(), "").facts()).containsKey("Most probable path");
    } catch (InputException e) {
      assertThat(e.getMessage()).contains(".csv");
    }
  }
}

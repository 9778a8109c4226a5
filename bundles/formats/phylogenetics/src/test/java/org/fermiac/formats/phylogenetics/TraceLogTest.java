package org.fermiac.formats.phylogenetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.draws.HeldDraws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceLogTest {
  @TempDir Path folder;

  @Test
  void eachFormatKnowsItsOwnLogWhateverTheFileIsCalled() throws IOException {
    List<Path> beast = file("# BEAST v1.10\nstate\tposterior\t\n0\t-5\t\n1000\t-4\t\n");
    assertThat(new BeastLog().recognises(beast)).isTrue();
    assertThat(new MrBayesLog().recognises(beast)).isFalse();
    List<Path> mrBayes = file("[ID: 12345]\nGen\tLnL\n1\t-9.5e+01\n500\t-8e+01\n");
    assertThat(new MrBayesLog().recognises(mrBayes)).isTrue();
    assertThat(HeldDraws.read(new MrBayesLog(), mrBayes).values(0, 0)).containsExactly(-95, -80);
  }

  @Test
  void aVariableCalledStateDoesNotMakeALog() throws IOException {
    assertThat(new BeastLog().recognises(file("state,x\n1,0.5\n1,0.6\n0,0.7\n"))).isFalse();
  }

  @Test
  void keepsTheRowsThatAResumedRunRepeatsAndSaysSo() throws IOException {
    String rows =
        IntStream.of(0, 1, 2, 3, 4, 5, 6, 5, 6, 7)
            .mapToObj(i -> i + "00\t1.5\n")
            .collect(Collectors.joining());
    HeldDraws read = HeldDraws.read(new BeastLog(), file("Sample\trate\n" + rows));
    assertThat(read.rows(0)).isEqualTo(10);
    assertThat(read.findings()).singleElement().asString().contains("line 9", "resumed");
  }

  private List<Path> file(String text) throws IOException {
    return List.of(Files.writeString(folder.resolve("draws.csv"), text));
  }
}

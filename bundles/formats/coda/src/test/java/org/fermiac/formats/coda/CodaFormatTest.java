package org.fermiac.formats.coda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.InputException;
import org.fermiac.core.Variable;
import org.fermiac.draws.HeldDraws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodaFormatTest {
  private final DrawsFormat format = new CodaFormat();
  @TempDir Path folder;

  @Test
  void readsAnIndexNamedAfterItsChainWithEveryRowOfTheChain() throws IOException {
    HeldDraws read = read("b[1, 2]\t1\t2\r\n\r\n\"s d\" 3 4\r\n", "0 1\n1 2\n0 3\n1 NA\n");
    assertThat(read.variables()).map(Variable::name).containsExactly("b[1, 2]", "s d");
    assertThat(read.values(0, 0)).containsExactly(1, 2);
    assertThat(read.values(0, 1)).containsExactly(3, Double.NaN);
  }

  @Test
  void alignsVariablesOfUnequalLengthAtTheirEnds() throws IOException {
    HeldDraws read = read("a 1 3\nb 4 5\n", "1 10\n2 20\n3 30\n2 4\n3 5\n");
    assertThat(read.values(0, 0)).containsExactly(20, 30);
    assertThat(read.findings()).singleElement().asString().contains("last 2 draws of a");
  }

  @Test
  void refusesAChainThatIsShorterThanItsIndex() {
    assertThatThrownBy(() -> read("a 1 2\nb 3 4\n", "1 1\n2 2\n1 3\n"))
        .hasMessageContaining("has 3 whole rows");
  }

  @Test
  void refusesAChainWhoseVariablesDoNotStartWhereTheIndexSays() {
    assertThatThrownBy(() -> read("a 1 2\nb 3 4\n", "1 1\n2 2\n3 3\n1 4\n2 5\n3 6\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 4");
  }

  @Test
  void asksForTheIndexOfALoneChain() throws IOException {
    List<Path> files =
        List.of(Files.writeString(folder.resolve("CODAchain1.txt"), "1 0.5\n2 0.7\n"));
    assertThat(format.recognises(files)).isTrue();
    assertThatThrownBy(() -> HeldDraws.read(format, files)).hasMessageContaining("Name the index");
  }

  @Test
  void anIndexAloneFindsTheChainsBesideIt() throws IOException {
    List<Path> index = List.of(Files.writeString(folder.resolve("CODAindex.txt"), "a 1 2\n"));
    assertThatThrownBy(() -> HeldDraws.read(format, index)).hasMessageContaining("Name the chains");
    Files.writeString(folder.resolve("CODAchain1.txt"), "1 0.5\n2 0.7\n");
    Files.writeString(folder.resolve("CODAchain2.txt"), "1 1.5\n2 1.7\n");
    assertThat(HeldDraws.read(format, index).values(1, 0)).containsExactly(1.5, 1.7);
  }

  private HeldDraws read(String index, String chain) throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("one"), chain),
            Files.writeString(folder.resolve("two"), index));
    assertThat(format.recognises(files)).isTrue();
    return HeldDraws.read(format, files);
  }
}

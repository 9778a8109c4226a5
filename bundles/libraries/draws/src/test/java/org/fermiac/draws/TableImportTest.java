package org.fermiac.draws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chain,draw,x/1,1,10/1,2,11/1,3,12/1,4,13/2,1,20/2,2,21",
        "x,Draw,Chain/20,0,1/10,0,0/21,1,1/11,1,0/12,2,0/13,3,0",
        "x,.chain,.iteration,.draw/10,1,1,1/11,1,2,2/12,1,3,3/13,1,4,4/20,2,1,5/21,2,2,6",
        "chain,x/a,10/a,11/b,20/a,12/a,13/b,21",
        "draw,x/1,10/2,11/3,12/4,13/1,20/2,21",
        "chain,draw,x/10,2,21/9,3,12/9,1,10/10,1,20/9,4,13/9,2,11",
        ",chain,x/0,1.0,10/1,1.0,11/2,1,12/3,1,13/4,2,20/5,2,21"
      })
  void findsTheSameTwoChainsInEveryLayout(String lines) throws IOException {
    HeldDraws draws = read(lines);
    assertThat(draws.variables()).containsExactly(Variable.real("x"));
    assertThat(draws.chains()).isEqualTo(2);
    assertThat(draws.values(0, 0)).containsExactly(10, 11, 12, 13);
    assertThat(draws.values(1, 0)).containsExactly(20, 21);
  }

  @Test
  void matchesTheColumnsOfSeveralFilesByName() throws IOException {
    HeldDraws draws = read("a,b,divergent__/1,2,TRUE", "b,a/3,4");
    assertThat(draws.values(1, 0)).containsExactly(4);
    assertThat(draws.statistic(0, Statistics.DIVERGENT)).containsExactly(1);
    assertThat(draws.statistic(1, Statistics.DIVERGENT)[0]).isNaN();
  }

  @Test
  void refusesFilesOfDifferentModels() {
    assertThatThrownBy(() -> read("a,b/1,2", "a,c/3,4"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1.csv lacks b");
  }

  @Test
  void aColumnOfWordsIsAFiniteVariable() throws IOException {
    HeldDraws draws = read("x,job/1,teach/2,NA/3,build");
    assertThat(draws.variables().get(1).states()).containsExactly("build", "teach");
    assertThat(draws.values(0, 1)).containsExactly(1, Double.NaN, 0);
  }

  @Test
  void aWordAmongNumbersIsReportedWithItsPlace() {
    assertThatThrownBy(() -> read("x,y/1,oops/2,3/4,5"))
        .hasMessageContaining("line 2, column \"y\"");
  }

  @Test
  void accountantsNegativesDoNotBecomeStates() {
    assertThatThrownBy(() -> read("x,y/1,(2.5)/2,(3.5)"))
        .hasMessageContaining("\"(2.5)\" is not a number");
  }

  @Test
  void aDrawThatIsNotWholeIsAVariable() throws IOException {
    assertThat(read("win,draw/0.5,0.2/0.6,0.1").variables()).hasSize(2);
  }

  @Test
  void repeatedDrawNumbersAreKeptInPlaceWithAWarning() throws IOException {
    HeldDraws draws = read("chain,draw,x/1,2,5/1,1,6/1,2,7");
    assertThat(draws.values(0, 0)).containsExactly(5, 6, 7);
    assertThat(draws.findings()).singleElement().asString().contains("WARNING", "line 3");
  }

  @Test
  void aChainThatHasNotStartedIsLeftOutWithAWarning() throws IOException {
    HeldDraws draws = read("a,b", "a,b/1,2");
    assertThat(draws.chains()).isEqualTo(1);
    assertThat(draws.isComplete()).isFalse();
    assertThat(draws.findings())
        .singleElement()
        .asString()
        .contains("0.csv has a header but no draws");
  }

  @Test
  void walkersListedOneAfterAnotherAreInterleaved() throws IOException {
    HeldDraws draws = read("walker,x/1,10/1,11/1,12/2,20/2,21/2,22");
    assertThat(draws.values(0, 0)).containsExactly(10, 20, 11, 21, 12, 22);
  }

  @Test
  void walkersOfUnequalLengthAreRefusedUnlessTheLastStepIsUnfinished() throws IOException {
    assertThatThrownBy(() -> read("walker,draw,x/1,1,10/1,2,11/1,3,12/2,1,20"))
        .hasMessageContaining("walkers differ");
    assertThat(read("walker,x/1,10/2,20/1,11").isComplete()).isFalse();
  }

  private HeldDraws read(String... tables) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String lines : tables) {
      files.add(
          Files.writeString(
              folder.resolve(files.size() + ".csv"), lines.replace('/', '\n') + "\n"));
    }
    HeldDraws draws = new HeldDraws();
    TableImport.read(files, () -> new Dialect() {}, draws);
    return draws;
  }
}

package org.fermiac.formats.cmdstan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.InputException;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.draws.HeldDraws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmdStanFormatTest {
  private static final String ROWS = "lp__,treedepth__,b.1.2\n-1,3,1\n-1,4,2\n-1,4,3\n-1,2,4\n";

  private final DrawsFormat format = new CmdStanFormat();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "num_warmup = 3; save_warmup = true; thin = 2 | 2",
        "num_warmup = 3; save_warmup = 1; thin = 1 (Default) | 1",
        "warmup=1; save_warmup=1 | 3",
        "num_warmup = 3; save_warmup = 0 (Default) | 4",
        "num_warmup = 3; save_warmup = false | 4",
        "num_warmup = 3; save_warmup = 1; algorithm = fixed_param | 4",
        "num_warmup = 3; save_warmup = 1; Adaptation terminated | 4",
        "method = variational | 3"
      })
  void leavesOutTheRowsThatAreNotDraws(String settings, int draws) throws IOException {
    HeldDraws read = read("# " + settings.replace(";", "\n#") + "\n" + ROWS);
    assertThat(read.rows(0)).isEqualTo(draws);
    assertThat(read.values(0, 0)).endsWith(4);
  }

  @Test
  void namesElementsAndMarksTreesThatReachedTheLimit() throws IOException {
    HeldDraws read = read("# max_depth = 4\n# num_samples = 10\n" + ROWS);
    assertThat(read.variables()).containsExactly(Variable.real("b[1,2]"));
    assertThat(read.statistic(0, Statistics.DEPTH_LIMITED)).containsExactly(0, 1, 1, 0);
    assertThat(read.isComplete()).isFalse();
  }

  @Test
  void saysWhenARunIsStillWarmingUp() {
    assertThatThrownBy(() -> read("# num_warmup = 9\n# save_warmup = 1\n" + ROWS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only warm-up");
  }

  @Test
  void writesArraysInStansOrderAndRestoresOtherNames() throws IOException {
    List<Variable> variables =
        Stream.of("m[1,1]", "m[1,2]", "m[2,1]", "m[2,2]", "x[3] == 2", "a.1", "draw")
            .map(Variable::real)
            .toList();
    HeldDraws run = new HeldDraws();
    run.begin(OutputKind.MARKOV_CHAIN, variables, List.of());
    run.row(0, new double[] {11, 12, 21, 22, 1, 2, 3});
    Path file = folder.resolve("out.csv");
    format.write(run, file);
    assertThat(file)
        .content()
        .contains("lp__,m.1.1,m.2.1,m.1.2,m.2.2,x_3_2,a_1,vdraw\nNaN,11,21,12,22,1,2,3\n");
    assertThat(HeldDraws.read(format, List.of(file)).variables())
        .containsExactlyInAnyOrderElementsOf(variables);
  }

  @Test
  void aProgramsVariablesAreNotTakenToNumberTheRows() throws IOException {
    HeldDraws read = read("# stan_version_major = 2\nlp__,iter,chain\n-1,3,0.5\n-1,1,0.7\n");
    assertThat(read.variables()).map(Variable::name).containsExactly("iter", "chain");
    assertThat(read.values(0, 0)).containsExactly(3, 1);
  }

  private HeldDraws read(String text) throws IOException {
    List<Path> files = List.of(Files.writeString(folder.resolve("anything.txt"), text));
    assertThat(format.recognises(files)).isTrue();
    return HeldDraws.read(format, files);
  }
}

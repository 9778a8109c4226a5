package org.fermiac.formats.arviz;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.draws.HeldDraws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArvizFormatTest {
  @Test
  void writesArraysByChainDrawAndIndexWithEveryBit(@TempDir Path folder) throws IOException {
    HeldDraws run = new HeldDraws();
    List<Variable> variables =
        Stream.of("m[1,1]", "m[2,1]", "m[1,2]", "m[2,2]", "a/b").map(Variable::real).toList();
    run.begin(OutputKind.MARKOV_CHAIN, variables, List.of(Statistics.STEP_SIZE));
    run.row(0, new double[] {11, 21, 12, 22, -0.0, 0.1});
    run.row(1, new double[] {-11, -21, -12, -22, Double.MIN_VALUE, 0.2});
    Path file = folder.resolve("run.nc");
    assertThat(new ArvizFormat().write(run, file)).last().asString().contains("a/b is a_b");
    try (HdfFile read = new HdfFile(file)) {
      assertThat(read.getDatasetByPath("posterior/m").getData())
          .isEqualTo(new double[][][][] {{{{11, 12}, {21, 22}}}, {{{-11, -12}, {-21, -22}}}});
      assertThat(read.getDatasetByPath("posterior/a_b").getData())
          .isEqualTo(new double[][] {{-0.0}, {Double.MIN_VALUE}});
      assertThat(read.getDatasetByPath("sample_stats/step_size").getData())
          .isEqualTo(new double[][] {{0.1}, {0.2}});
    }
  }
}

package org.fermiac.interchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.fermiac.core.Run;
import org.fermiac.engine.Engine;
import org.fermiac.engine.RunRecord;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final double[] EDGES = {
    -0.0,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    Double.NaN,
    Double.NEGATIVE_INFINITY,
    Double.POSITIVE_INFINITY,
    1.234,
    1e7
  };

  @ParameterizedTest
  @ValueSource(strings = {"csv", "cmdstan", "coda"})
  void everyDoubleAndEveryNameComesBack(String format, @TempDir Path folder) throws IOException {
    Random random = new Random(9);
    Run run =
        Exports.run(
            400,
            variable ->
                random.nextInt(10) == 0
                    ? EDGES[random.nextInt(EDGES.length)]
                    : Double.longBitsToDouble(random.nextLong()));
    RunRecord back = Engine.ofClassPath().open(Exports.write(run, format, folder));
    assertThat(back.draws().variables()).isEqualTo(run.variables());
    assertThat(back.draws().chains()).isEqualTo(2);
    for (int chain = 0; chain < 2; chain++) {
      for (int variable = 0; variable < run.variables().size(); variable++) {
        assertThat(bits(back.draws().values(chain, variable)))
            .isEqualTo(bits(run.values(chain, variable)));
      }
    }
  }

  private static long[] bits(double[] values) {
    return Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray();
  }
}

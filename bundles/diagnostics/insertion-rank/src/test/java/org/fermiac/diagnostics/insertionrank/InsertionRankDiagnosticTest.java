package org.fermiac.diagnostics.insertionrank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.diagnosis.ArrayRun;
import org.junit.jupiter.api.Test;

class InsertionRankDiagnosticTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static String findings(int live, IntToDoubleFunction rank) {
    double[] ranks =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> i < live ? Double.NaN : rank.applyAsDouble(i))
            .toArray();
    return new ArrayRun(OutputKind.WEIGHTED)
        .add("x", ranks)
        .addStatistic(Statistics.INSERTION_RANK, ranks)
        .addStatistic(
            Statistics.LIVE_POINTS, DoubleStream.generate(() -> live).limit(ranks.length).toArray())
        .diagnose(new InsertionRankDiagnostic())
        .messages();
  }

  @Test
  void uniformRanksPassEvenAmongFewLivePoints() {
    assertThat(findings(5, i -> random.nextInt(5))).isEmpty();
  }

  @Test
  void aBoundThatCutsOffTheRimIsFound() {
    assertThat(findings(500, i -> random.nextInt(15, 500))).contains("lean to high likelihoods");
  }

  @Test
  void aFaultInOneStageIsFound() {
    assertThat(findings(500, i -> random.nextInt(i / 500 == 7 ? 400 : 500)))
        .contains("one stretch");
  }
}

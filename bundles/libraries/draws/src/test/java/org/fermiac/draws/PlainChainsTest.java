package org.fermiac.draws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.junit.jupiter.api.Test;

class PlainChainsTest {
  private final HeldDraws run = new HeldDraws();

  @Test
  void resamplesAllChainsTogetherInProportionToTheWeights() {
    run.begin(OutputKind.WEIGHTED, List.of(Variable.real("x")), List.of(Statistics.LOG_WEIGHT));
    double[] weights = {0, 1, 0, 3, 0, 2};
    for (int i = 0; i < weights.length; i++) {
      run.row(i / 2, new double[] {i, 1000 + Math.log(weights[i])});
    }
    PlainChains plain = new PlainChains(run);
    assertThat(plain.values(0, 0)).containsExactly(1, 3, 3, 3, 5, 5);
    assertThat(plain.values(0, 0, 2, 5)).containsExactly(3, 3, 5);
    assertThat(plain.statistics()).isEmpty();
    assertThat(plain.findings()).singleElement().asString().contains("resampled");
  }

  @Test
  void partsWalkersAndSaysThatTheyAreNotIndependent() {
    run.begin(OutputKind.ENSEMBLE, List.of(Variable.real("x")), List.of());
    run.walkers(2);
    IntStream.range(0, 6).forEach(i -> run.row(0, new double[] {i}));
    PlainChains plain = new PlainChains(run);
    assertThat(plain.values(1, 0)).containsExactly(1, 3, 5);
    assertThat(plain.findings()).singleElement().asString().contains("not independent");
  }

  @Test
  void cutsChainsToTheShortestAndSaysSo() {
    run.begin(OutputKind.MARKOV_CHAIN, List.of(Variable.real("x")), List.of());
    IntStream.range(0, 5).forEach(i -> run.row(i / 3, new double[] {i}));
    PlainChains plain = new PlainChains(run);
    assertThat(plain.values(0, 0)).containsExactly(0, 1);
    assertThat(plain.findings()).singleElement().asString().contains("first 2 draws");
  }
}

package org.fermiac.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Setting;
import org.fermiac.core.Statistics;
import org.fermiac.core.Variable;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.study.Study;
import org.junit.jupiter.api.Test;

/**
 * Folders in format version 1, which every release must open whole. Never regenerate them. The
 * expected values were read from their bytes by a separate program, following docs/run-folder.md.
 */
class FormatOneTest {
  private final Engine engine = new Engine(Registry.of());

  private static Path sample(String name) throws URISyntaxException {
    return Path.of(FormatOneTest.class.getResource("/format-1/" + name).toURI());
  }

  @Test
  void aMarkovRunOpens() throws URISyntaxException {
    RunRecord record = engine.open(sample("run"));
    Run run = record.draws();
    assertThat(record.isComplete()).isTrue();
    assertThat(run.variables())
        .extracting(Variable::name)
        .containsExactly("intercept", "dose", "dose > 0");
    assertThat(run.values(1, 1))
        .hasSize(40)
        .startsWith(1.5069173327221421)
        .endsWith(2.833149147818872);
    assertThat(run.statistic(1, Statistics.ENERGY)).endsWith(11.621900053946403);
    assertThat(record.warmup().rows(0)).isEqualTo(50);
    assertThat(record.cost().orElseThrow().evaluations()).isEqualTo(1054);
    assertThat(engine.requestOf(sample("run")).target().settings().get(Setting.DATA))
        .endsWith("trial.csv");
  }

  @Test
  void aRunOfFiniteStatesOpensWithItsExactAnswers() throws URISyntaxException {
    Run run = engine.open(sample("dice")).draws();
    assertThat(Arrays.stream(run.values(0, 3)).sum()).isEqualTo(13);
    assertThat(run.known().moments(3).orElseThrow().mean()).isCloseTo(1 / 6.0, within(1e-12));
  }

  @Test
  void aComparisonOpens() throws URISyntaxException {
    Comparison comparison = Comparisons.open(sample("comparison"));
    assertThat(comparison.status()).isEqualTo(Status.COMPLETE);
    assertThat(comparison.standings().get(0).error().value())
        .isCloseTo(0.005599100671890454, within(1e-14));
    assertThat(engine.open(Comparisons.repeatFolder(sample("comparison"), 1, 1)).draws().kind())
        .isEqualTo(OutputKind.WEIGHTED);
  }

  @Test
  void aStudyOpens() throws URISyntaxException {
    Study study = Study.open(sample("study"));
    assertThat(study.status()).isEqualTo(Status.COMPLETE);
    assertThat(study.comparison(0).standings().get(0).error().value())
        .isCloseTo(0.006603983189151488, within(1e-14));
  }
}

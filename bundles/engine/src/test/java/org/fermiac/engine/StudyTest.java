package org.fermiac.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fermiac.core.Column;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.InputException;
import org.fermiac.core.Run;
import org.fermiac.core.Spec;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.study.Execution;
import org.fermiac.engine.study.Grid;
import org.fermiac.engine.study.Studies;
import org.fermiac.engine.study.Study;
import org.fermiac.engine.study.StudyPlan;
import org.fermiac.engine.study.StudyWriter;
import org.fermiac.engine.study.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static final String TOP = "seed = 1\nbudget = 400\nrepeats = 2\nchains = 2\n";

  @TempDir Path home;
  private final Engine engine = Toys.engine(Toys.NEEDY);
  private final Studies studies = new Studies(engine);
  private final List<String> told = new CopyOnWriteArrayList<>();

  private StudyPlan plan(String text) throws IOException {
    return studies.plan(
        Files.writeString(home.resolve("study.toml"), text),
        OptionalLong.empty(),
        home.resolve("out"));
  }

  private Study run(String text, String folder, int workers) throws IOException {
    return studies
        .start(
            plan(text),
            home.resolve(folder),
            new Execution(Execution.LOCAL, workers, Optional.empty(), told::add))
        .await();
  }

  private double[][] draws(Study study, int target, int sampler) {
    return Toys.bits(engine.open(study.repeatFolder(study.cells(target).get(sampler), 1)));
  }

  @Test
  void aCellsDrawsDependOnWhatItIsNotOnItsPlaceItsSpellingOrTheWorkers() throws IOException {
    Study first =
        run(
            TOP + "targets = ['normal', 'normal:dimension=3']\nsamplers = ['walk', 'batches']",
            "a",
            1);
    Study second =
        run(
            TOP
                + "samplers = ['batches', 'walk']\n[[target]]\nid = 'normal'\ndimension = 3\n[[target]]\nid = 'normal:Dimension=2.0'",
            "b",
            2);
    assertThat(first.status()).isEqualTo(Status.COMPLETE);
    assertThat(draws(first, 0, 0)).isDeepEqualTo(draws(second, 1, 1));
    assertThat(draws(first, 1, 1)).isDeepEqualTo(draws(second, 0, 0));
    assertThat(draws(first, 0, 1)[0][0]).isNotEqualTo(draws(first, 1, 1)[0][0]);
  }

  @Test
  void addingASamplerRunsOnlyThatSampler() throws IOException {
    run(TOP + "targets = ['normal']\nsamplers = ['walk']", "a", 1);
    Study grown = run(TOP + "targets = ['normal']\nsamplers = ['batches', 'walk']", "a", 1);
    assertThat(told)
        .containsExactly("2 of 2 repeats are to be run.", "2 of 4 repeats are to be run.");
    assertThat(Study.open(home.resolve("a")).toJson().toString())
        .isEqualTo(grown.toJson().toString());
    assertThat(grown.toJson().objects("cells").get(0).objects("samplers"))
        .extracting(json -> json.integer("repeats"))
        .containsExactly(2, 2);
  }

  @Test
  void changedDataMakesANewCell() throws IOException {
    String text = TOP + "samplers = ['batches']\n[[target]]\nid = 'normal'\ndata = 'mean.txt'";
    Files.writeString(home.resolve("mean.txt"), "5");
    run(text, "a", 1);
    Files.writeString(home.resolve("mean.txt"), "-5");
    Study changed = run(text, "a", 1);
    assertThat(
            changed
                .standing(changed.cells(0).get(0))
                .scores()
                .get(0)
                .estimates()
                .get("x[1]")
                .mean())
        .isCloseTo(-5, within(4 / Math.sqrt(400)));
  }

  @Test
  void sweepsMultiplyAndUnsuitablePairsCanBeSkipped() throws IOException {
    Grid grid =
        plan(TOP
                + "unsuitable = 'skip'\nsamplers = ['walk', 'needy', 'walk']\n[[target]]\nid = 'normal'\nsweep.dimension = [1, 2, 4]")
            .grid();
    assertThat(grid.targets())
        .extracting(Grid.Line::label)
        .containsExactly("normal:dimension=1", "normal:dimension=2", "normal:dimension=4");
    assertThat(grid.samplers())
        .extracting(Grid.Line::label)
        .containsExactly("walk #1", "needy", "walk #2");
    assertThat(grid.gaps()).hasSize(3);
    assertThat(grid.cells())
        .extracting(cell -> cell.request().seed())
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void aSweepsSlopeIsFittedToCostAgainstTheSetting() throws IOException {
    Diagnostic falling =
        new Diagnostic() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of(
                "falling", "Falling", "An ESS that falls as the square of the dimension.");
          }

          @Override
          public boolean suits(Run run) {
            return true;
          }

          @Override
          public Map<String, Double> measure(Column column) {
            return Map.of(Figures.ESS_BULK, 100 / Math.pow(column.run().variables().size() - 1, 2));
          }
        };
    Studies measured = new Studies(Toys.engine(falling));
    Path file =
        Files.writeString(
            home.resolve("s.toml"),
            TOP
                + "samplers = ['batches']\ntargets = ['normal:dimension=8', 'normal:dimension=1', 'normal:dimension=2']");
    Study study =
        measured
            .start(
                measured.plan(file, OptionalLong.empty(), home.resolve("a")),
                home.resolve("a"),
                Execution.local(1))
            .await();
    Sweep.Series series = study.sweeps().get(0).series().get(0);
    assertThat(series.points())
        .extracting(point -> point.cost().value())
        .containsExactly(4.0, 16.0, 256.0);
    assertThat(series.slope().value()).isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "targets = ['normal']~samplers = [~  'walk', # a, ']~  'wakl',~]|line 4|Did you mean \"walk\"?",
        "title = '''a~b'''~budgte = 5|line 3|Did you mean \"budget\"?",
        "samplers = ['walk']~[[target]]~id = 'normal'~[[target]]~id = 'normal'~[target.sweep]~dimension = [1,~0]|line 8|at least 1",
        "samplers = ['walk']~~targets = [{id = 'normal', data = 'none.csv'}]|line 3|none.csv",
        "targets = ['normal']~samplers = ['needy']|line 2|needs a gradient",
        "targets = ['normal']~samplers = ['walk']~repeats = 2.5|line 3|whole number",
        "targets = ['normal']~samplers = ['walk']~[limits]~memory = 5|line 4|64M",
        "targets = ['normal']~samplers = [walk]|line 2|not valid TOML",
        "targets = ['normal']|line 1|no samplers"
      })
  void anErrorNamesItsLine(String text, String line, String cause) {
    assertThatThrownBy(() -> plan(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(line + ":", cause);
  }

  @Test
  void aMutatedFileGivesAPlanOrAClearError() throws IOException {
    String text =
        TOP
            + "title = \"a \\\"b\\\"\" # c\nsamplers = ['walk', {id = \"batches\", thin = 2}]\n[[target]]\nid = 'normal'\nsweep.dimension = [1, 2]\n[limits]\nmemory = '1G'\n";
    SplittableRandom random = new SplittableRandom(1);
    String alphabet = "[]{}=,.'\"#\n\\-+e_0 x:";
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      int at = random.nextInt(text.length() - 2);
      try {
        plan(
            text.substring(0, at)
                + alphabet.charAt(random.nextInt(alphabet.length()))
                + text.substring(at + random.nextInt(3)));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("study.toml");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 499);
  }

  @Test
  void aSavedSetUpReadsBack() throws IOException {
    Path data = Files.writeString(home.resolve("a \"b\", c.txt"), "1");
    ComparisonRequest request =
        new ComparisonRequest(
            RunRequest.of(Spec.parse("normal").with("data", data.toString()))
                .withSeed(9)
                .withChains(3),
            List.of(Spec.parse("walk")),
            7);
    String text = StudyWriter.of(request, engine.catalog(), home.resolve("study.toml"));
    Grid grid = plan(text).grid();
    assertThat(text).doesNotContain(home.toString());
    assertThat(grid.repeats()).isEqualTo(7);
    assertThat(grid.cells().get(0).request().target()).isEqualTo(request.base().target());
  }
}

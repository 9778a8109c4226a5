package org.fermiac.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.Assessment;
import org.fermiac.core.Chain;
import org.fermiac.core.Column;
import org.fermiac.core.Context;
import org.fermiac.core.Density;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Diagnostic;
import org.fermiac.core.Figures;
import org.fermiac.core.Finding;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Model;
import org.fermiac.core.Output;
import org.fermiac.core.OutputKind;
import org.fermiac.core.Run;
import org.fermiac.core.Sampler;
import org.fermiac.core.Space;
import org.fermiac.core.Spec;
import org.fermiac.core.State;
import org.fermiac.core.capability.ExactDraws;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.ComparisonRequest;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.compare.Interval;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.compare.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  /** Independent draws, with the first coordinate changed by a function. */
  private static Sampler altered(
      String id,
      int evaluationsForEachDraw,
      DoubleUnaryOperator change,
      Consumer<Context> onStart) {
    return Toys.sampler(
        id,
        OutputKind.INDEPENDENT,
        Set.of(),
        context -> {
          onStart.accept(context);
          double[] point = new double[context.space().dimension()];
          ExactDraws exact = context.require(ExactDraws.class);
          return new Chain() {
            @Override
            public boolean step(Output out) {
              for (int i = 0; i < evaluationsForEachDraw; i++) {
                exact.draw(context.random(), point);
              }
              point[0] = change.applyAsDouble(point[0]);
              out.draw(point);
              return true;
            }

            @Override
            public void persist(State state) {}
          };
        });
  }

  private static final Sampler WASTEFUL = altered("wasteful", 30, x -> x, context -> {});
  private static final Sampler ONE_SIDED = altered("one-sided", 1, Math::abs, context -> {});

  /**
   * Stands in for the real diagnostics: the draws are independent, so the formulas are the textbook
   * ones.
   */
  private static Diagnostic textbook(Function<Run, List<Finding>> findings) {
    return new Diagnostic() {
      @Override
      public Descriptor descriptor() {
        return Descriptor.of("textbook", "Textbook", "A test.");
      }

      @Override
      public boolean suits(Run run) {
        return true;
      }

      @Override
      public Map<String, Double> measure(Column column) {
        double[] all = Arrays.stream(column.chains()).flatMapToDouble(Arrays::stream).toArray();
        double sd = Math.sqrt(org.fermiac.numerics.Vectors.variance(all));
        return Map.of(
            Figures.SD,
            sd,
            Figures.MCSE,
            sd / Math.sqrt(all.length),
            Figures.ESS_BULK,
            (double) all.length);
      }

      @Override
      public Assessment assess(Run run, Figures figures) {
        return Assessment.of(findings.apply(run));
      }
    };
  }

  private static final Engine ENGINE = Toys.engine(WASTEFUL, ONE_SIDED, textbook(run -> List.of()));

  private static ComparisonRequest request(long seed, int repeats, String... samplers) {
    return new ComparisonRequest(
        RunRequest.of("normal").withSeed(seed).withBudget(1200).withChains(2).withThreads(1),
        Arrays.stream(samplers).map(Spec::parse).toList(),
        repeats);
  }

  private static Comparison compare(Engine engine, ComparisonRequest request) {
    Comparisons comparisons = new Comparisons(engine);
    return comparisons.start(comparisons.plan(request)).await();
  }

  private static Comparison compareWithoutAnswers(String... samplers) {
    Toys.NormalModel normal = new Toys.NormalModel(Space.reals("x", 2), 0);
    Model unknown =
        new Model() {
          @Override
          public Space space() {
            return normal.space();
          }

          @Override
          public Density newDensity() {
            return normal.newDensity();
          }

          @Override
          public <T> Optional<T> as(Class<T> capability) {
            return capability == KnownAnswers.class ? Optional.empty() : normal.as(capability);
          }
        };
    Comparisons comparisons = new Comparisons(ENGINE);
    return comparisons
        .start(comparisons.plan(request(1, 10, samplers), ENGINE.openTarget(unknown)))
        .await();
  }

  @Test
  void theErrorOfIndependentDrawsIsOneOverTheirNumber() {
    Standing exact = compare(ENGINE, request(1, 200, "batches")).standings().get(0);
    // Each repeat's error is chi-squared with 4 degrees of freedom, over 4n.
    double relativeError = Math.sqrt(2.0 / 4 / 200);
    assertThat(exact.error().value() * 1200).isCloseTo(1, within(4 * relativeError));
    Standing.CurvePoint tenth =
        exact.curve().stream()
            .filter(point -> point.evaluations() == 120)
            .findFirst()
            .orElseThrow();
    assertThat(tenth.error().value() * 120).isCloseTo(1, within(4 * relativeError));
    assertThat(exact.largestError().value()).isGreaterThan(exact.error().high());
    assertThat(exact.essPerEvaluation().value()).isEqualTo(1);
    assertThat(exact.costToAccuracy().value()).isBetween(60.0, 300.0);
  }

  @Test
  void intervalsCoverTheMeanOfSkewedErrors() {
    UniformRandomProvider random = org.fermiac.engine.chain.Seeds.stream(1);
    int covered = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Interval interval =
          Interval.ofPositiveMean(
              DoubleStream.generate(() -> org.fermiac.numerics.Variates.chiSquared(random, 4))
                  .limit(10)
                  .toArray());
      covered += interval.low() < 4 && 4 < interval.high() ? 1 : 0;
    }
    assertThat(covered / 2000.0).isCloseTo(0.95, within(0.03));
  }

  @Test
  void oneSamplerEnteredTwiceIsATieOnAtLeast17Of20Seeds() {
    List<Comparison> comparisons =
        IntStream.range(0, 20)
            .mapToObj(seed -> compare(ENGINE, request(seed, 10, "batches", "batches")))
            .toList();
    assertThat(comparisons)
        .filteredOn(each -> each.verdict().outcome() == Verdict.Outcome.TIE)
        .hasSizeGreaterThanOrEqualTo(17);
    List<Standing> twins = comparisons.get(0).standings();
    assertThat(twins).extracting(Standing::label).containsExactly("batches #1", "batches #2");
    assertThat(twins.get(0).error()).isNotEqualTo(twins.get(1).error());
  }

  @Test
  void aSamplerConfinedToHalfTheSpaceLosesHoweverHighItsEss() {
    Comparison comparison = compare(ENGINE, request(1, 10, "one-sided", "wasteful"));
    assertThat(comparison.standings().get(0).essPerEvaluation().low())
        .isGreaterThan(comparison.standings().get(1).essPerEvaluation().high());
    assertThat(comparison.verdict().winner()).contains("wasteful");
  }

  @Test
  void theOrderOfTheSamplersChangesNoDraw() {
    assertThat(compare(ENGINE, request(1, 3, "batches", "wasteful")).standings().get(0).error())
        .isEqualTo(
            compare(ENGINE, request(1, 3, "wasteful", "batches")).standings().get(1).error());
  }

  @Test
  void anUnconvergedSamplerNeverWins() {
    Engine doubting =
        Toys.engine(
            WASTEFUL,
            textbook(
                run ->
                    run.rows(0) > 100
                        ? List.of(Finding.warning("Stuck.").asUnconverged())
                        : List.of()));
    Comparison comparison = compare(doubting, request(1, 10, "batches", "wasteful"));
    assertThat(comparison.standings().get(0).unconvergedRepeats()).isEqualTo(10);
    assertThat(comparison.standings().get(0).error().isDefined()).isTrue();
    assertThat(comparison.verdict().winner()).isEmpty();
    assertThat(comparison.verdict().text()).contains("batches did not converge in 10 of 10");
  }

  @Test
  void failedRepeatsCountAgainstASamplerAndTheOthersFinish() {
    Sampler flaky =
        altered(
            "flaky",
            1,
            x -> x,
            context -> {
              if (context.random().nextDouble() < 0.1) {
                throw new IllegalStateException("unlucky");
              }
            });
    Comparison comparison =
        compare(
            Toys.engine(WASTEFUL, flaky, textbook(run -> List.of())),
            request(1, 30, "flaky", "wasteful"));
    Standing standing = comparison.standings().get(0);
    assertThat(standing.failedRepeats()).isBetween(1, 14);
    assertThat(standing.essPerEvaluation().value())
        .isCloseTo(1 - standing.failedRepeats() / 30.0, within(1e-12));
    assertThat(comparison.standings().get(1).failedRepeats()).isZero();
    assertThat(comparison.verdict().winner()).isEmpty();
    assertThat(comparison.findings().get(0).message()).contains("unlucky");
  }

  @Test
  void aLimitOnDrawsThatUndercutsTheBudgetNamesNoWinner() {
    ComparisonRequest open = request(1, 10, "batches", "one-sided");
    Verdict verdict =
        compare(ENGINE, new ComparisonRequest(open.base().withDraws(100), open.samplers(), 10))
            .verdict();
    assertThat(verdict.text()).startsWith("No winner").contains("not at equal cost");
  }

  @Test
  void oneRepeatNamesNoWinner() {
    assertThat(compare(ENGINE, request(1, 1, "batches", "one-sided")).verdict().outcome())
        .isEqualTo(Verdict.Outcome.UNDECIDED);
  }

  @Test
  void withNoKnownAnswerSamplersThatAgreeAreRankedByEss() {
    Comparison comparison = compareWithoutAnswers("wasteful", "batches");
    assertThat(comparison.standings().get(0).error().isDefined()).isFalse();
    assertThat(comparison.verdict().winner()).contains("batches");
  }

  @Test
  void withNoKnownAnswerSamplersThatDisagreeHaveNoWinner() {
    Verdict verdict = compareWithoutAnswers("wasteful", "one-sided").verdict();
    assertThat(verdict.winner()).isEmpty();
    assertThat(verdict.text()).contains("disagree on the mean of x[1]");
  }

  @Test
  void separateRunsAtUnequalCostGetNoWinner() {
    List<Summary> runs =
        IntStream.range(0, 10)
            .mapToObj(
                seed ->
                    ENGINE.run(
                        RunRequest.of("normal")
                            .withSampler(seed % 2 == 0 ? "batches" : "one-sided")
                            .withSeed(seed)
                            .withDraws(50)))
            .toList();
    Comparison comparison = Comparison.ofRuns(runs);
    assertThat(comparison.standings()).extracting(Standing::repeats).containsExactly(5, 5);
    assertThat(comparison.verdict().text()).contains("did not have one budget");
  }

  @Test
  void aStoredComparisonOpensWithoutPluginsAndResumesToTheSameErrors(@TempDir Path home) {
    Comparisons comparisons = new Comparisons(ENGINE);
    Path folder = home.resolve("c");
    Comparison made =
        comparisons.start(comparisons.plan(request(1, 3, "walk", "batches")), folder).await();
    assertThat(Comparisons.open(folder).toJson().toString()).isEqualTo(made.toJson().toString());

    org.fermiac.engine.store.Disk.deleteTree(Comparisons.repeatFolder(folder, 0, 1));
    assertThat(Comparisons.open(folder).status()).isEqualTo(Status.INTERRUPTED);
    assertThat(comparisons.resume(folder, 2).await().standings().get(0).error())
        .isEqualTo(made.standings().get(0).error());
    assertThat(
            ENGINE
                .resume(Comparisons.repeatFolder(folder, 1, 2), OptionalInt.empty(), 1)
                .await()
                .isComplete())
        .isTrue();
  }
}

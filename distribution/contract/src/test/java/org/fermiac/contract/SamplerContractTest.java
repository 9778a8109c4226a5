package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;
import org.fermiac.core.SamplingException;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.engine.chain.ChainPlan;
import org.fermiac.engine.chain.Snapshot;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every sampler promises on every target that suits it.
 *
 * <p>A correct sampler fails one comparison with probability {@link Accuracy#FALSE_ALARM}, so by
 * the union bound the whole suite has a nominal false-alarm rate under {@link #SUITE_FALSE_ALARM}.
 * The property {@code fermiac.seed} runs it on another seed.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SamplerContractTest {
  private static final double SUITE_FALSE_ALARM = 0.002;
  private static final long SEED = Long.getLong("fermiac.seed", 1);
  private static final int CHAINS = 4;
  private static final int BUDGET = 100_000;
  private static final int MOST_DRAWS = 2000;
  private static final int SHORT_BUDGET = 6000;
  private static final int SHORT_DRAWS = 60;

  @TempDir static Path folder;

  private List<Pair> pairs = List.of();
  private int comparisons;

  List<Pair> pairs() {
    if (pairs.isEmpty()) {
      String wanted = System.getProperty("fermiac.samplers", ".*");
      pairs =
          Pair.all(folder).stream().filter(pair -> pair.sampler().id().matches(wanted)).toList();
    }
    return pairs;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pairs")
  void findsTheKnownAnswersOrWarns(Pair pair) {
    RunRecord record = Fixtures.attempt(pair.model(), request(pair));
    if (record.failure().isPresent()) {
      assertThat(HardPairs.includes(pair)).as("%s: %s", pair, record.failure().get()).isTrue();
      return;
    }
    boolean approximates = record.draws().kind() == OutputKind.APPROXIMATION;
    Optional<IntToDoubleFunction> optimum =
        approximates ? BestGaussian.variances(pair) : Optional.empty();
    Accuracy accuracy =
        new Accuracy(
            Fixtures.BARE.summarise(record, false, 1), optimum.orElse(variable -> Double.NaN));
    comparisons += accuracy.comparisons;
    if (accuracy.misses.isEmpty()) {
      assertThat(accuracy.comparisons).as("%s: comparisons", pair).isPositive();
      return;
    }
    Summary summary = Fixtures.ENGINE.summarise(record, false, 1);
    if (approximates && optimum.isEmpty()) {
      assertThat(summary.findings())
          .as("%s: a word on the approximation", pair)
          .anyMatch(finding -> finding.message().matches("(?s).*(Pareto k|approximation).*"));
    } else {
      assertThat(HardPairs.includes(pair)).as("%s: %s", pair, accuracy.misses.get(0)).isTrue();
      assertThat(Fixtures.warnings(summary))
          .as("%s: a warning that %s", pair, accuracy.misses.get(0))
          .isNotEmpty();
    }
  }

  /** Methods that size themselves get the budget alone. The others also stop at enough draws. */
  private static RunRequest request(Pair pair) {
    RunRequest request =
        Fixtures.request(pair.sampler().toString())
            .withSeed(SEED)
            .withChains(CHAINS)
            .withBudget(BUDGET);
    if (pair.sizesItself()) {
      return request.withBudget(pair.isEasy() ? BUDGET / 2 : BUDGET);
    }
    return switch (pair.service().kind(pair.settings())) {
      case MARKOV_CHAIN -> request.withDraws(MOST_DRAWS / 2).withThin(thinning(pair));
      // An ensemble needs long chains more than it needs several.
      case ENSEMBLE ->
          request.withChains(1).withThin(5).withBudget(pair.isEasy() ? BUDGET : 5 * BUDGET);
      default -> request.withDraws(MOST_DRAWS);
    };
  }

  /** Lets a chain of cheap steps run longer without storing more. */
  private static int thinning(Pair pair) {
    ChainDriver driver =
        new ChainDriver(pair.model(), pair.service(), pair.settings(), ChainPlan.of(SEED, 0, 0, 1));
    driver.start();
    long before = driver.evaluations();
    driver.step(new Transcript(false));
    return (int) Math.max(1, (pair.isEasy() ? 4 : 10) / Math.max(1, driver.evaluations() - before));
  }

  @AfterAll
  void theFalseAlarmRateIsAsStated() {
    assertThat(comparisons * Accuracy.FALSE_ALARM).isLessThan(SUITE_FALSE_ALARM);
  }

  /** The second run is watched, and moves to a new chain through a checkpoint twice on the way. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("pairs")
  void givesTheSameBitsFromASeedAndAfterACheckpoint(Pair pair) {
    Transcript straight = new Transcript(false);
    int steps = drive(pair, straight, Set.of());
    Transcript interrupted = new Transcript(true);
    drive(pair, interrupted, new HashSet<>(List.of(steps / 4, 3 * steps / 4)));
    assertThat(steps).as("%s: steps", pair).isPositive();
    assertThat(interrupted.hash).as("%s: bits", pair).isEqualTo(straight.hash);
  }

  private static int drive(Pair pair, Transcript out, Set<Integer> checkpoints) {
    Supplier<ChainDriver> fresh =
        () ->
            new ChainDriver(
                pair.model(),
                pair.service(),
                pair.settings(),
                ChainPlan.of(SEED, 0, SHORT_DRAWS, SHORT_DRAWS)
                    .withBudget(
                        pair.isEasy() && !pair.sizesItself() ? BUDGET / CHAINS : SHORT_BUDGET));
    ChainDriver driver = fresh.get();
    int steps = 0;
    try {
      for (boolean more = true; more && out.draws < 5 * SHORT_DRAWS; steps++) {
        if (checkpoints.contains(steps)) {
          byte[] saved = driver.save().toBytes();
          driver = fresh.get();
          driver.restore(Snapshot.fromBytes(saved));
        }
        more = driver.step(out);
      }
      driver.conclude(out);
    } catch (SamplingException refusal) {
      // On a hard target so short a run may be refused, and that must be repeatable too.
      assertThat(pair.isEasy()).as("%s: %s", pair, refusal.getMessage()).isFalse();
      out.finding(Finding.error(String.valueOf(refusal.getMessage())));
      steps++;
    }
    return steps;
  }
}

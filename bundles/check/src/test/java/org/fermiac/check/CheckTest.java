package org.fermiac.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.check.CheckResult.Outcome;
import org.fermiac.check.Planted.Method;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Example;
import org.fermiac.core.InputException;
import org.fermiac.core.Model;
import org.fermiac.core.Sampler;
import org.fermiac.core.Settings;
import org.fermiac.core.Target;
import org.fermiac.core.Trait;
import org.fermiac.targets.curved.BananaTarget;
import org.fermiac.targets.gaussian.GaussianTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckTest {
  private static final List<Target> TARGETS =
      List.of(new GaussianTarget(), new BananaTarget(), new Ring(0.5));

  private static Check check(Sampler sampler, List<Target> targets) {
    return Check.of(sampler, Settings.of(sampler.descriptor(), ""), targets);
  }

  private static Stream<CheckResult> results(Check check, String name) {
    return IntStream.range(0, check.size())
        .filter(test -> check.title(test).startsWith(name))
        .mapToObj(check::run);
  }

  static Stream<Object[]> flaws() {
    return """
        METROPOLIS, NO_HASTINGS_TERM, invariance, Hastings
        STRETCH, NO_STRETCH_FACTOR, invariance, Jacobian
        METROPOLIS, SQUARED_RATIO, invariance, raised to a power
        METROPOLIS, REJECTIONS_OMITTED, invariance, leaving rejected steps out
        METROPOLIS, REJECTIONS_RETRIED, invariance, rejected steps
        HMC, IRREVERSIBLE_LEAPFROG, invariance, not reversible
        NUTS, LAST_POINT, invariance, along a trajectory
        METROPOLIS, STEP_DEPENDS_ON_POSITION, invariance, depends on the position
        IMPORTANCE, PROPOSAL_DENSITY_OMITTED, bias, proposal's density
        METROPOLIS, TEMPERED, invariance, drifted off the target
        STRETCH, TEMPERED, invariance, drifted off the target
        IMPORTANCE, TEMPERED, bias, biased
        HMC, STALE_MOMENTUM, convergence, momentum
        METROPOLIS, NEVER_MOVES, convergence, never moves
        METROPOLIS, PRIVATE_GENERATOR, reproducible, context.random()
        METROPOLIS, PRIVATE_SEEDED_GENERATOR, reproducible, private generator
        METROPOLIS, TUNING_NOT_SAVED, resumable, missing from persist
        METROPOLIS, SQUARED_RATIO, ranks, not reversible
        METROPOLIS, SQUARED_RATIO, calibration, miscalibrated
        METROPOLIS, NEVER_MOVES, calibration, miscalibrated
        METROPOLIS, REDRAWS_AT_WALLS, safe, redrawing
        METROPOLIS, SWALLOWS_ERRORS, cancellable, must not catch
        IMPORTANCE, EVIDENCE_SHIFTED, bias, log evidence
        IMPORTANCE, ERROR_UNDERSTATED, coverage, log evidence
        METROPOLIS, NEVER_MOVES, safe, never moves
        FINITE, NO_HASTINGS_TERM, stationarity, does not preserve
        """
        .lines()
        .map(line -> line.split(", ", 4));
  }

  @ParameterizedTest
  @MethodSource("flaws")
  void catchesAPlantedFlaw(Method method, Flaw flaw, String test, String cause) {
    Check check = check(new Planted(method, flaw), TARGETS);
    assertThat(
            results(check, test)
                .filter(result -> !result.passed())
                .findFirst()
                .map(CheckResult::message))
        .get()
        .asString()
        .contains(cause);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theSameSamplersPassWithoutTheirFlaws(Method method) {
    CheckReport report =
        check(new Planted(method, Flaw.NONE), List.of(new BananaTarget(), new Ring(0.5)))
            .run(result -> {});
    assertThat(report.tests()).filteredOn(result -> !result.passed()).isEmpty();
    assertThat(report.verdict()).startsWith("planted passed all ");
  }

  @Test
  void aChainThatNeverMovesIsInvariant() {
    assertThat(
            results(check(new Planted(Method.METROPOLIS, Flaw.NEVER_MOVES), TARGETS), "invariance")
                .findFirst()
                .map(CheckResult::outcome))
        .contains(Outcome.PASSED);
  }

  @Test
  void aFixedStepThatDoesNotSuitOneTargetIsNoFault() {
    Target needle =
        new Target() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of("needle", "Needle", "A narrow Gaussian.");
          }

          @Override
          public List<Example> examples() {
            return List.of(Example.of("Needle", "Narrower than any step.").withTags(Example.CHECK));
          }

          @Override
          public Model open(Settings settings) {
            Target gaussian = new GaussianTarget();
            return gaussian.open(Settings.of(gaussian.descriptor(), "dimension=2,sd=0.01"));
          }
        };
    List<Target> targets = List.of(new BananaTarget(), needle);
    assertThat(
            results(check(new Planted(Method.HMC, Flaw.NONE), targets), "convergence")
                .map(CheckResult::outcome))
        .containsExactly(Outcome.PASSED, Outcome.SKIPPED);
    assertThat(
            results(check(new Planted(Method.IMPORTANCE, Flaw.NONE), targets), "bias")
                .map(CheckResult::outcome))
        .containsExactly(Outcome.PASSED, Outcome.SKIPPED);
  }

  @Test
  void detailedBalanceIsTestedOnlyWhereItIsClaimed() {
    List<Target> flat = List.of(new Ring(0));
    assertThat(check(new Planted(Method.FINITE, Flaw.CYCLES), flat).run(result -> {}).tests())
        .filteredOn(
            result ->
                result.name().equals("stationarity") || result.name().equals("detailed balance"))
        .extracting(CheckResult::passed)
        .containsExactly(true, false);
    assertThat(
            results(
                check(new Planted(Method.FINITE, Flaw.CYCLES, Set.of()), flat), "detailed balance"))
        .isEmpty();
  }

  @Test
  void anApproximateMethodHasItsBiasMeasured() {
    CheckReport report =
        check(
                new Planted(Method.METROPOLIS, Flaw.SQUARED_RATIO, Set.of(Trait.APPROXIMATE)),
                List.of(new GaussianTarget()))
            .run(result -> {});
    assertThat(report.passed()).isTrue();
    assertThat(report.tests())
        .filteredOn(result -> result.outcome() == Outcome.MEASURED)
        .isNotEmpty()
        .allMatch(
            result ->
                result
                    .message()
                    .matches("The largest bias is 0\\.[3-6]\\d* standard deviations: .*"));
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    Check check = check(new Planted(Method.FINITE, Flaw.NONE), TARGETS);
    assertThat(check.withThreads(1).run(result -> {}))
        .isEqualTo(check.withThreads(3).run(result -> {}));
  }

  @Test
  void aSamplerThatSuitsNoTargetIsRefusedWithTheReason() {
    assertThatThrownBy(() -> check(new Planted(Method.HMC, Flaw.NONE), List.of(new Ring(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Planted needs a gradient");
  }

  private record Broken(Runnable onStart) implements Sampler {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("broken", "Broken", "Goes wrong as it starts.");
    }

    @Override
    public Chain start(Context context) {
      onStart.run();
      return new PlantedMetropolis(context, Flaw.NONE);
    }
  }

  @Test
  void anExceptionFailsTheTestAndNamesItsLine() {
    CheckResult result = check(new Broken(() -> List.of().iterator().next()), TARGETS).run(0);
    assertThat(result.message())
        .startsWith("The sampler threw NoSuchElementException at CheckTest.java, line ");
  }

  @Test
  void aSamplerThatHangsIsGivenUpOn() {
    CountDownLatch never = new CountDownLatch(1);
    Check check =
        check(
            new Broken(
                () -> {
                  try {
                    never.await();
                  } catch (InterruptedException released) {
                    throw new CancellationException();
                  }
                }),
            TARGETS);
    assertThat(check.run(IntStream.of(0, 1), result -> {}, Duration.ofMillis(50)))
        .extracting(CheckResult::outcome)
        .containsExactly(Outcome.FAILED, Outcome.SKIPPED);
  }

  @Test
  void anInterruptCancelsTheCheck() {
    Check check = check(new Planted(Method.NUTS, Flaw.NONE), TARGETS);
    assertThatThrownBy(() -> check.run(result -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}

package org.fermiac.acceptance.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fermiac.acceptance.direct.Runs.ENGINE;
import static org.fermiac.acceptance.direct.Runs.ERRORS;
import static org.fermiac.acceptance.direct.Runs.assertMatchesKnownAnswers;
import static org.fermiac.acceptance.direct.Runs.bare;
import static org.fermiac.acceptance.direct.Runs.draws;
import static org.fermiac.acceptance.direct.Runs.problems;
import static org.fermiac.acceptance.direct.Runs.request;
import static org.fermiac.acceptance.direct.Runs.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Example;
import org.fermiac.core.Run;
import org.fermiac.diagnosis.Marginal;
import org.fermiac.engine.OpenTarget;
import org.fermiac.engine.Plan;
import org.fermiac.engine.ReadyExample;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.Summary;
import org.fermiac.engine.chain.ChainDriver;
import org.fermiac.numerics.Vectors;
import org.fermiac.numerics.distributions.StudentT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sampler on the kinds of target that it is meant for. */
class KnownAnswersTest {
  private static final String CLOUDS =
      "mixture:means=[[-2,0],[2,1],[0,3.5]],weights=[0.5,0.3,0.2],sds=[1,0.7,0.5]";
  private static final String MIXED = "product:factors=[bernoulli(0.3),gamma(3),poisson(900)]";

  static Stream<Object[]> pairs() {
    return Stream.of(
            List.of(
                "exact",
                "categorical",
                "categorical:generator=search",
                MIXED,
                CLOUDS,
                "ball:dimension=7",
                "lake",
                "ising:size=5,coupling=0.45,field=0.05"),
            List.of(
                "inverse-transform",
                "distribution:weibull",
                "dice",
                "gaussian:rho=0.8",
                "ball:dimension=1",
                "ising:size=1,field=0.4"),
            List.of(
                "inverse-transform:from=cdf",
                "distribution:gamma,shape=0.2",
                "mixture:means=[-30,40]"),
            List.of(
                "inverse-transform:from=density",
                "distribution:gamma,shape=0.5",
                "distribution:normal,mean=1e6,sd=0.001",
                "mixture:means=[0,5000]",
                "categorical"),
            List.of(
                "rejection",
                "distribution:exponential",
                "distribution:poisson",
                CLOUDS,
                "gaussian:dimension=4,rho=0.9",
                "ising:size=2"),
            List.of(
                "adaptive-rejection",
                "distribution:exponential",
                "distribution:uniform",
                "distribution:laplace",
                "distribution:beta",
                "distribution:gumbel",
                "distribution:triangular,mode=0",
                "distribution:normal,mean=1e6,sd=0.001",
                "ball:dimension=1"),
            List.of("sir", "ball:dimension=4", CLOUDS, "dice", "distribution:gamma"),
            List.of("sir:scheme=multinomial", CLOUDS),
            List.of("sir:scheme=stratified", CLOUDS),
            List.of("sir:scheme=residual", CLOUDS),
            List.of(
                "qmc",
                "ball:dimension=3",
                CLOUDS,
                MIXED,
                "coupon-collector",
                "ising:size=2",
                "gaussian:dimension=20"),
            List.of("qmc:sequence=halton", "ball:dimension=3", "gaussian:dimension=20"),
            List.of("qmc:proposal=student-t", "gaussian:rho=0.5"),
            List.of(
                "gibbs",
                "gaussian:dimension=3,rho=0.6",
                "ising:size=12,coupling=0.3",
                "ising:size=4,field=0.2",
                MIXED,
                "dice",
                "ball:dimension=3"),
            List.of(
                "gibbs:scan=random",
                "gaussian:dimension=3,rho=0.6",
                "ising:size=4,field=0.2",
                MIXED))
        .flatMap(row -> row.stream().skip(1).map(target -> new Object[] {row.get(0), target}));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void estimatesAreWithinTheirErrors(String sampler, String target) {
    Summary summary =
        run(request(target, sampler).withDraws(sampler.startsWith("gibbs") ? 3000 : 1000));
    assertMatchesKnownAnswers(summary);
    assertThat(problems(summary)).isEmpty();
  }

  /** A continued chain repeats the draws of one that never stopped, even if it is being watched. */
  @ParameterizedTest
  @CsvSource({
    "exact, lake",
    "inverse-transform:from=density, mixture",
    "rejection, mixture",
    "adaptive-rejection, distribution:gamma",
    "sir, ball",
    "qmc, ball",
    "qmc:sequence=halton, dice",
    "grid:points=20, gaussian",
    "gibbs:scan=random, '" + MIXED + "'"
  })
  void aRestoredChainGivesTheSameBits(String sampler, String target) {
    Plan plan = ENGINE.plan(request(target, sampler).withDraws(200).withWarmup(40));
    ChainDriver whole = plan.driver(0);
    IntStream.range(0, 23).forEach(step -> whole.step(new Transcript(false)));
    ChainDriver resumed = plan.driver(0);
    resumed.restore(whole.save());
    Transcript expected = new Transcript(false).of(whole, 600);
    Transcript watched = new Transcript(true).of(resumed, 600);
    assertThat(watched.lines).hasSizeGreaterThan(100).isEqualTo(expected.lines);
    assertThat(watched.events).isPositive();
  }

  /**
   * Over 100 seeds, 95% intervals that are honest cover fewer than 87 times with probability
   * 0.0005.
   */
  @ParameterizedTest
  @CsvSource({
    "qmc, distribution:beta",
    "qmc:sequence=halton, gaussian",
    "sir:ratio=2, distribution:beta",
    "'sir:ratio=1,scheme=multinomial', distribution:beta"
  })
  void standardErrorsOfDependentDrawsAreHonest(String sampler, String target) {
    int covered = 0;
    double squares = 0;
    for (int seed = 0; seed < 100; seed++) {
      Run run = draws(request(target, sampler).withSeed(seed).withChains(2).withDraws(256));
      Marginal x = Marginal.of(run, 0);
      double z = (x.mean() - run.known().moments(0).orElseThrow().mean()) / x.mcse();
      covered += Math.abs(z) < StudentT.quantile(0.975, x.degreesOfFreedom()) ? 1 : 0;
      squares += z * z / 100;
    }
    assertThat(covered).isGreaterThanOrEqualTo(87);
    assertThat(squares).as("the errors are not inflated either").isGreaterThan(0.5);
  }

  @Test
  void aBudgetAloneSizesEachSampler() {
    for (String sampler :
        List.of(
            "exact",
            "inverse-transform:from=density",
            "rejection",
            "adaptive-rejection",
            "sir",
            "qmc",
            "grid",
            "gibbs")) {
      Summary summary =
          run(request("distribution:gamma", sampler).withChains(1).withBudget(12_000));
      assertThat(summary.run().cost().orElseThrow().evaluations())
          .as(sampler)
          .isLessThanOrEqualTo(12_000);
      assertThat(summary.variable("x").mean())
          .as(sampler)
          .isCloseTo(2, within(ERRORS * Math.sqrt(2.0 / summary.draws()) * 2));
      assertThat(problems(summary)).as(sampler).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dice, exact",
    "distribution:poisson, exact",
    "ball:dimension=30, exact",
    "lake, exact",
    "ising:size=4, exact",
    "ising, gibbs",
    "coupon-collector, exact"
  })
  void eachTargetGetsASensibleSampler(String target, String sampler) {
    assertThat(ENGINE.plan(RunRequest.of(target)).settings().spec().id()).isEqualTo(sampler);
  }

  @Test
  void aMixtureIsDrawnExactlyByDefaultThoughItHasAGradient() {
    assertThat(ENGINE.plan(RunRequest.of("mixture:means=[-20,20]")).settings().spec().id())
        .isEqualTo("exact");
    assertThat(ENGINE.plan(RunRequest.of("gaussian")).settings().spec().id()).isEqualTo("nuts");
  }

  @Test
  void gibbsIsNotTheDefaultWhereItWouldOnlySlice() {
    OpenTarget plain = ENGINE.openTarget(bare(2, x -> -Vectors.dot(x, x)));
    assertThat(ENGINE.plan(RunRequest.of("model"), plain).settings().spec().id())
        .isEqualTo("slice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"inverse-transform", "rejection", "sir", "qmc", "grid", "gibbs"})
  void anImproperTargetEndsInAMessage(String sampler) {
    assertThat(
            ENGINE.run(bare(1, x -> x[0]), request("model", sampler)).run().failure().orElseThrow())
        .contains("improper");
  }

  @Test
  void sirSaysWhenItsPoolHasDegenerated() {
    assertThat(
            problems(
                run(
                    request("gaussian:dimension=60", "sir:proposal=gaussian,centre=0,scale=1.6")
                        .withDraws(300))))
        .anyMatch(message -> message.contains("sir: The weights have degenerated"));
  }

  @Test
  void everyWorkedExampleRunsWithEachOfItsSamplers(@TempDir Path folder) {
    Set<String> kinds =
        Set.of(
            "distribution",
            "product",
            "mixture",
            "ball",
            "dice",
            "coupon-collector",
            "lake",
            "ising",
            "markov-chain",
            "bayesian-network");
    List<ReadyExample> examples =
        ENGINE.catalog().examples(Example.WELCOME).stream()
            .filter(ready -> kinds.contains(ready.targetId()))
            .toList();
    assertThat(examples).extracting(ReadyExample::targetId).containsAll(kinds);
    for (ReadyExample ready : examples) {
      for (String sampler : ready.example().samplers()) {
        Summary summary =
            run(
                RunRequest.of(ready.target(folder))
                    .withSampler(sampler)
                    .withSeed(1)
                    .withEstimates(ready.example().estimates()));
        if (!Set.of("lake", "ising").contains(ready.targetId())) {
          assertThat(problems(summary)).as(ready.example().title() + ", " + sampler).isEmpty();
        }
      }
    }
  }

  @Test
  void gibbsDrawsAConjugateRegressionFromItsConditionals(@TempDir Path folder) {
    ReadyExample regression =
        ENGINE.catalog().examples(Example.WELCOME).stream()
            .filter(ready -> ready.targetId().equals("linear-regression"))
            .findFirst()
            .orElseThrow();
    Summary summary =
        run(RunRequest.of(regression.target(folder)).withSampler("gibbs").withSeed(1));
    assertMatchesKnownAnswers(summary);
    assertThat(summary.run().cost().orElseThrow().evaluations())
        .as("about one for each sweep")
        .isLessThan(8100);
  }
}

package org.fermiac.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.fermiac.core.Example;
import org.fermiac.core.Run;
import org.fermiac.core.Sampler;
import org.fermiac.core.Spec;
import org.fermiac.core.Trait;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Plan;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every sampler, killed in a real process at a seeded moment, resumes to the bits of an unbroken
 * run.
 */
class KillTest {
  private static final Engine ENGINE = Engine.ofClassPath();

  @TempDir Path home;

  static List<String> samplers() {
    List<String> ids =
        ENGINE.catalog().all(Sampler.class).stream()
            .map(entry -> entry.service().descriptor().id())
            .toList();
    assertThat(ids).hasSizeGreaterThanOrEqualTo(20);
    return ids;
  }

  private String target(String sampler) {
    return ENGINE.catalog().examples(Example.CHECK).stream()
        .map(ready -> ready.target(home))
        .filter(
            spec ->
                ENGINE
                    .catalog()
                    .objection(Spec.parse(sampler), ENGINE.openTarget(spec).model())
                    .isEmpty())
        .findFirst()
        .orElseThrow()
        .toString();
  }

  private static long[][] bits(RunRecord record) {
    List<double[]> columns = new ArrayList<>();
    for (Run run : List.of(record.warmup(), record.draws())) {
      for (int chain = 0; chain < run.chains(); chain++) {
        for (int variable = 0; variable < run.variables().size(); variable++) {
          columns.add(run.values(chain, variable));
        }
        for (String name : new TreeSet<>(run.statistics())) {
          columns.add(run.statistic(chain, name));
        }
        run.report(chain)
            .logEvidence()
            .ifPresent(
                evidence -> columns.add(new double[] {evidence.value(), evidence.standardError()}));
      }
    }
    return columns.stream()
        .map(column -> Arrays.stream(column).mapToLong(Double::doubleToLongBits).toArray())
        .toArray(long[][]::new);
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void resumesToTheSameBits(String sampler) throws Exception {
    String target = target(sampler);
    AtomicInteger steps = new AtomicInteger();
    RunRecord straight =
        ENGINE.start(Victim.counting(Victim.plan(ENGINE, sampler, target), steps::set)).await();
    assertThat(straight.failure()).isEmpty();
    SplittableRandom random = new SplittableRandom(sampler.hashCode());
    int death = 1 + random.nextInt(Math.max(1, steps.get() - 1));
    Path folder = home.resolve("run");
    Process victim =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                sampler,
                target,
                folder.toString(),
                Integer.toString(random.nextInt(death)),
                Integer.toString(death),
                steps.toString())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(victim.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo(Victim.READY);
      Thread.sleep(random.nextInt(400));
    } finally {
      victim.destroyForcibly().waitFor();
    }
    assertThat(ENGINE.open(folder).status()).isEqualTo(Status.INTERRUPTED);
    assertThat(ENGINE.resume(folder, OptionalInt.empty(), 2).await().isComplete()).isTrue();
    RunRecord resumed = ENGINE.open(folder);
    assertThat(bits(resumed)).isDeepEqualTo(bits(straight));
    assertThat(resumed.cost().orElseThrow().evaluations())
        .isEqualTo(straight.cost().orElseThrow().evaluations());
  }

  @ParameterizedTest
  @MethodSource("samplers")
  void anExtendedRunEqualsALongOneOrIsRefused(String sampler) {
    Plan plan = Victim.plan(ENGINE, sampler, target(sampler));
    ENGINE.start(plan, home.resolve("run")).await();
    if (plan.traits().contains(Trait.SELF_TERMINATING)) {
      assertThatThrownBy(() -> ENGINE.resume(home.resolve("run"), OptionalInt.of(400), 1))
          .hasMessageContaining("cannot be extended");
    } else {
      assertThat(bits(ENGINE.resume(home.resolve("run"), OptionalInt.of(400), 1).await()))
          .isDeepEqualTo(bits(ENGINE.start(ENGINE.plan(plan.request().withDraws(400))).await()));
    }
  }
}

package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.engine.study.Study;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Studies in the real product: worker processes, their limits, and a real Slurm if there is one.
 */
class StudiesTest {
  private static final String STUDY =
      """
      seed = 1
      budget = 4000
      repeats = 2
      targets = ["banana", "gaussian:dimension=3"]
      samplers = ["slice", "stranger"]
      """;

  @TempDir static Path home;
  private static Product product;
  private static double[][] expected;

  @BeforeAll
  static void runOnOneWorker() throws IOException {
    product = new Product(home);
    Jar.compile(home, Strangers.sampler("stranger", "Stranger"))
        .provider(Strangers.CLASS)
        .saveAs(product.dropins().resolve("stranger.jar"));
    Files.writeString(home.resolve("study.toml"), STUDY);
    JsonNode cells =
        product.json("study", "study.toml", "--out", "one", "--threads", 1).get("cells");
    assertThat(cells.get(1).get("target").asText()).isEqualTo("gaussian:dimension=3");
    assertThat(cells.get(1).at("/samplers/1/error/value").asDouble()).isPositive();
    expected = draws("one");
  }

  private static double[][] draws(String folder) {
    Study study = Study.open(home.resolve(folder));
    return study.grid().cells().stream()
        .flatMap(
            cell ->
                IntStream.range(0, study.grid().repeats())
                    .mapToObj(repeat -> study.repeatFolder(cell, repeat)))
        .flatMap(run -> Arrays.stream(DurabilityTest.draws(run)))
        .toArray(double[][]::new);
  }

  @Test
  void twoWorkersKilledAndRunAgainGiveTheSameDraws() throws Exception {
    try (Product.Running running =
        product.start("study", "study.toml", "--out", "two", "--threads", 2)) {
      Product.await("a repeat to begin", () -> Files.exists(home.resolve("two/cells")));
      List<ProcessHandle> workers = running.process().descendants().toList();
      running.process().destroyForcibly().waitFor();
      assertThat(workers).isNotEmpty();
      Product.await(
          "the orphaned workers to end",
          () ->
              workers.stream()
                  .noneMatch(worker -> worker.isAlive() && worker.info().command().isPresent()));
    }
    product.run("study", "study.toml", "--out", "two", "--threads", 2).exits(0);
    assertThat(draws("two")).isDeepEqualTo(expected);
  }

  @Test
  void aCellThatHangsOrExhaustsOrKillsItsProcessFailsAloneUnderTheStatedLimits(@TempDir Path other)
      throws IOException {
    Product wrecked = new Product(other);
    Map<String, String> faults =
        Map.of(
            "hang",
                "while (System.nanoTime() != 0) java.util.concurrent.locks.LockSupport.parkNanos(1000000);",
            "hoard",
                "for (var all = new java.util.ArrayList<long[]>(); all.add(new long[1 << 20]); ) {}",
            "halt", "Runtime.getRuntime().halt(7);");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      String source =
          Strangers.sampler(fault.getKey(), fault.getKey())
              .replace("out.draw(x);", fault.getValue());
      Jar.compile(other, source)
          .provider(Strangers.CLASS)
          .saveAs(wrecked.dropins().resolve(fault.getKey() + ".jar"));
    }
    Files.writeString(
        other.resolve("study.toml"),
        "budget = 2000\nrepeats = 1\ntargets = ['banana']\nsamplers = ['hang', 'hoard', 'halt', 'slice']\n[limits]\nseconds = 12\nmemory = '128M'\n");
    JsonNode cell = wrecked.json("study", "study.toml", "--out", "out").at("/cells/0");
    assertThat(cell.get("samplers").findValuesAsText("failedRepeats"))
        .containsExactly("1", "1", "1", "0");
    assertThat(cell.get("findings").toString())
        .contains("time limit of 12 s", "limit of 128 MB", "exit status 7");
  }

  @Test
  void saysSoWhereThereIsNoSbatch(@TempDir Path other) throws IOException {
    Files.writeString(other.resolve("study.toml"), "targets = ['banana']\nsamplers = ['slice']\n");
    assertThat(
            new Product(other)
                .with("PATH", other.toString())
                .run("study", "study.toml", "--executor", "slurm", "--out", "out")
                .exits(2)
                .err())
        .contains("sbatch is not on the PATH");
    assertThat(other.resolve("out")).doesNotExist();
  }

  /**
   * Only the cluster that .ci/with-slurm starts will do: a test must never submit to a real one.
   */
  private static void assumeTestCluster() {
    assumeTrue(System.getenv("TEST_CLUSTER") != null, "there is no test cluster");
  }

  private static List<String> queued(String states) {
    return product
        .startProgram(
            List.of("squeue", "--noheader", "--array", "--states=" + states, "--format=%i"))
        .finish()
        .exits(0)
        .out()
        .lines()
        .toList();
  }

  @Test
  void slurmGivesTheSameDrawsThroughPreemptionAndAClosedClient() throws Exception {
    assumeTestCluster();
    Files.writeString(
        home.resolve("slurm.toml"),
        STUDY + "[slurm]\npartition = 'test'\ntime = '10'\npack-seconds = 1\n");
    String folder = "it's $(touch x) %j";
    Object[] command = {"study", "slurm.toml", "--out", folder, "--executor", "slurm"};
    try (Product.Running client = product.start(command)) {
      Product.await(
          "the jobs to be submitted",
          () -> Files.readString(client.err()).contains("Submitted 8 repeats"));
    }
    Product.await("a job to start", () -> !queued("RUNNING").isEmpty());
    String job = queued("RUNNING").get(0);
    product.startProgram(List.of("scontrol", "requeue", job)).finish().exits(0);
    // Slurm keeps a requeued job waiting for two minutes unless told otherwise.
    Product.await("the job to be pending", () -> queued("PENDING").contains(job));
    product
        .startProgram(List.of("scontrol", "update", "JobId=" + job, "StartTime=now"))
        .finish()
        .exits(0);
    assertThat(product.run(command).exits(0).err()).contains("still in the queue");
    assertThat(draws(folder)).isDeepEqualTo(expected);
  }

  @Test
  void slurmJobsAreCancelledWhenAsked() throws Exception {
    assumeTestCluster();
    Files.writeString(
        home.resolve("long.toml"),
        "budget = 1000000000\nthin = 100000\nrepeats = 3\ntargets = ['banana']\nsamplers = ['slice']\n");
    try (Product.Running client =
        product.start("study", "long.toml", "--out", "long", "--executor", "slurm")) {
      Product.await(
          "the jobs to be submitted",
          () -> Files.readString(client.err()).contains("Submitted 3 repeats"));
      // The test cluster allows arrays of two.
      assertThat(
              queued("PENDING,RUNNING").stream().map(id -> id.replaceFirst("_.*", "")).distinct())
          .hasSize(2);
      assertThat(product.run("study", "long.toml", "--out", "long", "--cancel").exits(0).err())
          .contains("Cancelled 3 Slurm jobs");
      assertThat(client.finish().exits(1).err()).contains("were cancelled");
    }
    assertThat(queued("PENDING,RUNNING")).isEmpty();
    assertThat(Study.open(home.resolve("long")).comparison(0).standings().get(0).failedRepeats())
        .isZero();
  }

  @Test
  @Tag("slow")
  void theShippedScalingStudyShowsTheSlopesOfTheory() {
    JsonNode series =
        product
            .json(
                "study",
                Product.PROJECT.resolve("distribution/examples/studies/scaling.toml"),
                "--out",
                "scaling")
            .at("/sweeps/0/series");
    double[] theory = {1, 1 / 3.0, 1 / 4.0};
    for (int i = 0; i < theory.length; i++) {
      assertThat(series.get(i).at("/slope/value").asDouble())
          .as(series.get(i).get("label").asText())
          .isCloseTo(theory[i], within(0.15));
    }
  }
}

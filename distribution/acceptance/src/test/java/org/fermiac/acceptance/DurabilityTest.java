package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Run;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Registry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the product leaves behind when it is stopped in each of the ways that a user meets. */
@DisabledOnOs(OS.WINDOWS)
class DurabilityTest {
  private static final List<String> RUN =
      List.of(
          "run",
          "gaussian:dimension=3",
          "--sampler",
          "metropolis",
          "--seed",
          "1",
          "--chains",
          "2",
          "--draws",
          "20000",
          "--thin",
          "400",
          "--out");

  @TempDir static Path home;
  private static double[][] expected;

  @BeforeAll
  static void runStraightThrough() {
    start("straight").finish().exits(0);
    expected = draws(home.resolve("straight"));
  }

  private static Product.Running start(String folder) {
    return new Product(home).start(Stream.concat(RUN.stream(), Stream.of(folder)).toArray());
  }

  /** Every variable of every chain, read with no plug-in at hand. */
  static double[][] draws(Path folder) {
    Run run = new Engine(Registry.of()).open(folder).draws();
    return IntStream.range(0, run.chains())
        .boxed()
        .flatMap(
            chain -> IntStream.range(0, run.variables().size()).mapToObj(i -> run.values(chain, i)))
        .toArray(double[][]::new);
  }

  private static void awaitDraws(String folder) throws Exception {
    Product.await(
        "the first draws",
        () ->
            Files.exists(home.resolve(folder + "/manifest.json"))
                && draws(home.resolve(folder)).length > 0);
  }

  private static void assertResumes(String folder) {
    JsonNode stopped = new Product(home).json("summary", folder);
    assertThat(stopped.get("complete").asBoolean()).isFalse();
    assertThat(stopped.get("draws").asInt()).isPositive();
    assertThat(new Product(home).json("resume", folder).get("complete").asBoolean()).isTrue();
    assertThat(draws(home.resolve(folder))).isDeepEqualTo(expected);
  }

  @Test
  void afterKillTheFolderOpensAndResumes() throws Exception {
    try (Product.Running running = start("killed")) {
      awaitDraws("killed");
      running.process().destroyForcibly().waitFor();
    }
    assertResumes("killed");
  }

  @Test
  void aRequestToStopCheckpointsFirst() throws Exception {
    try (Product.Running running = start("stopped")) {
      awaitDraws("stopped");
      running.process().toHandle().destroy();
      assertThat(running.finish().err()).contains("fermiac resume");
    }
    assertThat(Files.readString(home.resolve("stopped/manifest.json"))).contains("\"cancelled\"");
    assertResumes("stopped");
  }

  /**
   * A limit on the size of files fails a write part-way, as a full disk does, and needs no
   * privilege.
   */
  @Test
  void aFullDiskEndsTheRunWithAMessageAndLosesNothing() {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "ulimit -f 1200; exec \"$@\"",
                "sh",
                Product.INSTALLED.resolve("bin/fermiac").toString()));
    command.addAll(RUN);
    command.add("full");
    assertThat(new Product(home).startProgram(command).finish().exits(1).err())
        .contains("Cannot write", "draws.bin");
    assertResumes("full");
  }
}

package org.fermiac.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.fermiac.core.Chain;
import org.fermiac.core.Context;
import org.fermiac.core.InputException;
import org.fermiac.core.Moments;
import org.fermiac.core.Output;
import org.fermiac.core.Sampler;
import org.fermiac.core.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  private static final RunRequest WALK =
      RunRequest.of("normal").withSeed(7).withWarmup(100).withDraws(20_000).withChains(2);

  @TempDir Path home;
  private final Engine engine = Toys.engine();

  private RunRecord store(RunRequest request, String name) {
    return engine.start(engine.plan(request), home.resolve(name)).await();
  }

  private RunRecord resume(String name, OptionalInt draws) {
    return engine.resume(home.resolve(name), draws, 2).await();
  }

  @Test
  void opensWithoutAnyPlugin() {
    RunRecord made = store(WALK, "a");
    RunRecord opened = new Engine(Registry.of()).open(home.resolve("a"));
    assertThat(Toys.bits(opened)).isDeepEqualTo(Toys.bits(made));
    assertThat(opened.isComplete()).isTrue();
    assertThat(opened.cost()).isEqualTo(made.cost());
    assertThat(opened.draws().known().moments(1)).contains(Moments.exact(0, 1, 2));
    assertThat(opened.draws().report(1).figures()).containsKey("scale");
  }

  @Test
  void anExtendedRunEqualsOneThatWasLongFromTheStart() {
    for (String sampler : List.of("walk", "batches")) {
      RunRequest request = WALK.withSampler(sampler).withThin(2);
      store(request.withDraws(11), sampler);
      RunRecord extended = resume(sampler, OptionalInt.of(500));
      RunRecord straight = store(request.withDraws(500), sampler + "-straight");
      assertThat(Toys.bits(engine.open(home.resolve(sampler)))).isDeepEqualTo(Toys.bits(straight));
      assertThat(extended.cost().orElseThrow().evaluations())
          .isEqualTo(straight.cost().orElseThrow().evaluations());
    }
  }

  @Test
  void aRunCancelledInWarmupOrSamplingResumesToTheSameBits() {
    double[][] expected = Toys.bits(store(WALK, "straight"));
    for (int stopAt : new int[] {50, 101, 5000}) {
      CompletableFuture<Job> job = new CompletableFuture<>();
      Engine stopping =
          Toys.engine(
              new Toys.Walk() {
                @Override
                public Chain start(Context context) {
                  return new Toys.WalkChain(context) {
                    @Override
                    public boolean step(Output out) {
                      if (context.evaluations() == stopAt) {
                        job.join().cancel();
                      }
                      return super.step(out);
                    }
                  };
                }
              });
      job.complete(stopping.start(stopping.plan(WALK.withThreads(1)), home.resolve("at" + stopAt)));
      assertThat(job.join().await().status()).isEqualTo(Status.CANCELLED);
      assertThat(engine.open(home.resolve("at" + stopAt)).isComplete()).isFalse();
      assertThat(Toys.bits(resume("at" + stopAt, OptionalInt.empty()))).isDeepEqualTo(expected);
    }
  }

  @Test
  void anyDamagedByteIsNamedAndTheRestReadsAndResumingMendsIt() throws IOException {
    double[][] expected = Toys.bits(store(WALK, "a"));
    Path file = home.resolve("a/chain-2/draws.bin");
    for (long offset : new long[] {0, 5, 17, 40, 1000, 400_000, -1}) {
      // Chunks also end when time is up, so the file's length differs from one writing to the next.
      long position = Math.floorMod(offset, Files.size(file));
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.seek(position);
        int old = out.read();
        out.seek(position);
        out.write(old ^ 0x10);
      }
      RunRecord damaged = engine.open(home.resolve("a"));
      assertThat(damaged.isComplete()).isFalse();
      assertThat(damaged.findings())
          .anyMatch(finding -> finding.message().startsWith("chain-2/draws.bin: chunk "));
      assertThat(damaged.draws().rows(0)).isEqualTo(20_000);
      assertThat(damaged.draws().rows(1)).isBetween(10_000, 19_999);
      resume("a", OptionalInt.empty());
      assertThat(Toys.bits(engine.open(home.resolve("a")))).isDeepEqualTo(expected);
    }
  }

  @Test
  void aTruncatedFileIsReported() throws IOException {
    store(WALK, "a");
    try (RandomAccessFile out =
        new RandomAccessFile(home.resolve("a/chain-1/draws.bin").toFile(), "rw")) {
      out.setLength(out.length() - 3);
    }
    assertThat(engine.open(home.resolve("a")).findings())
        .anyMatch(finding -> finding.message().contains("cut off"));
  }

  @Test
  void resumesFromItsOwnCopyOfTheData() throws IOException {
    Path data = Files.writeString(home.resolve("mean.txt"), "20");
    store(
        WALK.withTarget(Spec.parse("normal").with("data", data.toString()))
            .withWarmup(2000)
            .withDraws(10),
        "a");
    Files.writeString(data, "-20");
    assertThat(resume("a", OptionalInt.of(500)).draws().values(0, 0)[499])
        .isCloseTo(20, within(5.0));
    Files.writeString(home.resolve("a/inputs/target-data/mean.txt"), "3");
    assertThatThrownBy(() -> resume("a", OptionalInt.of(600)))
        .hasMessageContaining("mean.txt has changed");
  }

  @Test
  void neverOverwritesAnything() throws IOException {
    store(WALK.withDraws(5), "a");
    assertThatThrownBy(() -> store(WALK, "a"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("never overwritten");
    Files.writeString(Files.createDirectory(home.resolve("b")).resolve("thesis.tex"), "");
    assertThatThrownBy(() -> store(WALK, "b")).hasMessageContaining("not an empty folder");
    Files.createDirectory(home.resolve("c"));
    assertThat(store(WALK.withDraws(5), "c").isComplete()).isTrue();
  }

  @Test
  void aFolderHasOneWriter() {
    Job job =
        engine.start(
            engine.plan(WALK.withDraws(Integer.MAX_VALUE).withThin(1000)), home.resolve("a"));
    job.pause();
    assertThat(engine.open(home.resolve("a")).status()).isEqualTo(Status.RUNNING);
    assertThatThrownBy(() -> resume("a", OptionalInt.empty()))
        .hasMessageContaining("being written by another run");
    job.cancel();
    assertThat(job.await().status()).isEqualTo(Status.CANCELLED);
  }

  @Test
  void refusesToResumeWithAnotherVersionAndNamesBoth() {
    store(WALK.withDraws(5), "a");
    Registry newer =
        new Registry() {
          @Override
          public <T> List<Registered<T>> services(Class<T> type) {
            return engine.registry().services(type).stream()
                .map(
                    entry ->
                        type == Sampler.class
                            ? new Registered<>(entry.service(), entry.bundle(), "2.5")
                            : entry)
                .toList();
          }
        };
    assertThatThrownBy(() -> new Engine(newer).resume(home.resolve("a"), OptionalInt.empty(), 1))
        .hasMessageContainingAll("walk", "engine 0,", "engine 2.5");
  }

  @Test
  void aNewerFormatSaysSo() {
    store(WALK.withDraws(5), "a");
    Manifest.update(home.resolve("a"), json -> json.put("format", Manifest.FORMAT + 1));
    assertThatThrownBy(() -> engine.open(home.resolve("a")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("newer than this Fermiac reads");
  }

  @Test
  void aDeletedRunComesBack() {
    store(WALK.withDraws(5), "a");
    Workspace workspace = new Workspace(home);
    workspace.rename(home.resolve("a"), "First try");
    Runnable undo = workspace.delete(home.resolve("a"));
    assertThat(workspace.list()).isEmpty();
    undo.run();
    assertThat(workspace.list())
        .singleElement()
        .matches(path -> Manifest.read(path).title().equals("First try"));
  }
}

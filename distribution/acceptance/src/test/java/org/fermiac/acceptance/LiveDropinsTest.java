package org.fermiac.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermiac.acceptance.Strangers.CLASS;
import static org.fermiac.acceptance.Strangers.library;
import static org.fermiac.acceptance.Strangers.sampler;

import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.fermiac.core.Density;
import org.fermiac.core.Model;
import org.fermiac.core.Space;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Job;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.host.PluginManager.Clash;
import org.fermiac.engine.host.PluginManager.Installed;
import org.fermiac.engine.host.PluginManager.State;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drop-ins folder changes while the host watches it. */
class LiveDropinsTest {
  private static final String API = "org.fermiac.core,org.apache.commons.rng";
  private static final String LIBRARY_VERSION = "shared.lib.Lib.version()";

  @TempDir Path home;
  private Path folder;
  private Embedded host;

  @BeforeEach
  void start() throws Exception {
    folder = Files.createDirectory(home.resolve("drop ins"));
    host = new Embedded(home, folder);
  }

  @AfterEach
  void stop() throws Exception {
    host.close();
  }

  private Jar component(String id, String name) throws Exception {
    return Jar.compile(home, sampler(id, name)).bundle("walk", API).component(CLASS);
  }

  @Test
  void aBundleAppearsIsUpdatedAndGoes() throws Exception {
    AtomicInteger changes = new AtomicInteger();
    host.plugins().onChange(changes::incrementAndGet);

    Path jar = component("walk", "First").saveAs(folder.resolve("walk.jar"));
    host.awaitNames("First");
    component("walk", "Second").saveAs(jar);
    host.awaitNames("Second");
    Files.delete(jar);
    host.awaitNames();

    assertThat(host.plugins().dropins()).isEmpty();
    Product.await("the listener", () -> changes.get() >= 3);
  }

  @Test
  void aHalfCopiedJarLoadsOnceTheCopyEnds() throws Exception {
    byte[] bytes = component("walk", "Whole").bytes();
    Path jar = Files.write(folder.resolve("walk.jar"), Arrays.copyOf(bytes, bytes.length - 30));
    assertThat(host.await("walk.jar", State.FAILED).problem()).contains("being copied");

    Files.write(jar, bytes);
    host.awaitNames("Whole");
  }

  @Test
  void aSourceFileThatStopsCompilingLeavesItsLastGoodVersionInUse() throws Exception {
    Path source = Files.writeString(folder.resolve("my sampler.java"), sampler("walk", "First"));
    host.awaitNames("First");

    Files.writeString(source, sampler("walk", "\"Broken\"", "int x = \"text\";"));
    Product.await(
        "the errors", () -> !host.dropin("my sampler.java").orElseThrow().errors().isEmpty());
    Installed broken = host.await("my sampler.java", State.STALE);
    assertThat(broken.errors())
        .singleElement()
        .satisfies(error -> assertThat(error.line()).isEqualTo(7));
    assertThat(host.names()).containsExactly("First");

    Files.writeString(
        source, sampler("walk", "Müller").replace("\n", "\r\n"), StandardCharsets.UTF_16);
    host.awaitNames("Müller");
  }

  @Test
  void twoPluginsEachUseTheVersionOfALibraryThatTheyHold() throws Exception {
    for (String version : List.of("1", "2")) {
      // With bnd's defaults a bundle imports what it exports, which would let either copy serve
      // both.
      Jar.compile(home, sampler("bundle" + version, LIBRARY_VERSION, ""), library(version))
          .bundle("b" + version, API + ",shared.lib")
          .header("Export-Package", "shared.lib;version=" + version)
          .component(CLASS)
          .saveAs(folder.resolve("bundle" + version + ".jar"));
      host.await("bundle" + version + ".jar", State.ACTIVE);
    }
    Jar.compile(home, sampler("plain", LIBRARY_VERSION, ""), library("3"))
        .provider(CLASS)
        .saveAs(folder.resolve("plain.jar"));
    host.await("plain.jar", State.ACTIVE);

    assertThat(host.names()).containsExactlyInAnyOrder("1", "2", "3");
  }

  @Test
  void aPluginFollowsTheLibraryBundleThatItImports() throws Exception {
    Jar.compile(home, sampler("walk", LIBRARY_VERSION, ""), library("0"))
        .without("shared/")
        .bundle("walk", API + ",shared.lib")
        .component(CLASS)
        .saveAs(folder.resolve("walk.jar"));
    assertThat(host.await("walk.jar", State.FAILED).problem()).contains("shared.lib");

    for (String version : List.of("1", "2")) {
      Jar.compile(home, library(version))
          .bundle("lib", "")
          .header("Export-Package", "shared.lib")
          .saveAs(folder.resolve("lib.jar"));
      host.awaitNames(version);
    }
  }

  @Test
  void theUserSettlesAClashAndTheChoiceOutlivesTheProcess() throws Exception {
    component("walk", "A").saveAs(folder.resolve("a.jar"));
    component("walk", "B").saveAs(folder.resolve("b.jar"));
    Product.await("the clash", () -> !host.plugins().clashes().isEmpty());
    Clash clash = host.plugins().clashes().get(0);
    assertThat(clash)
        .isEqualTo(new Clash("Sampler", "walk", List.of("a.jar", "b.jar"), "a.jar", false));
    assertThat(host.names()).containsExactly("A");

    host.plugins().prefer(clash, "b.jar");
    assertThat(host.names()).containsExactly("B");
    try (Embedded next = new Embedded(home, folder)) {
      assertThat(next.names()).containsExactly("B");
    }
  }

  @Test
  void aDropinIsInstalledDisabledAndRemovedWithNothingLost() throws Exception {
    Path original = component("walk", "Walk").saveAs(home.resolve("walk.jar"));
    host.plugins().install(original);
    Installed installed = host.await("walk.jar", State.ACTIVE);

    host.plugins().setEnabled(installed, false);
    assertThat(host.names()).isEmpty();
    host.plugins().setEnabled(host.await("walk.jar", State.DISABLED), true);
    host.awaitNames("Walk");
    host.plugins().remove(installed);

    assertThat(host.names()).isEmpty();
    assertThat(folder.resolve("removed/walk.jar")).hasSameBinaryContentAs(original);
  }

  private static Job start(Engine engine, Density density) {
    RunRequest request =
        RunRequest.ofOwnModel()
            .withSampler("walk")
            .withSeed(1)
            .withChains(1)
            .withWarmup(0)
            .withDraws(200);
    return engine.start(
        engine.plan(request, engine.openTarget(Model.of(Space.reals("x", 1), density))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRunOutlivesTheReplacementOrRemovalOfItsSampler(boolean replaced) throws Exception {
    Density gaussian = x -> -x[0] * x[0] / 2;
    Engine engine = new Engine(host.registry());
    Jar first = component("walk", "First");
    Path jar = first.saveAs(folder.resolve("walk.jar"));
    host.awaitNames("First");

    // The run is held before its first step, when the sampler has a class yet to load.
    CompletableFuture<Double> gate = new CompletableFuture<>();
    Job held = start(engine, x -> gate.join() + gaussian.logDensity(x));
    if (replaced) {
      component("walk", "Second").saveAs(jar);
      host.awaitNames("Second");
    } else {
      Files.delete(jar);
      host.awaitNames();
    }
    System.gc();
    gate.complete(0.0);
    RunRecord survivor = held.await();

    first.saveAs(jar);
    host.awaitNames("First");
    assertThat(survivor.failure()).isEmpty();
    assertThat(survivor.draws().values(0, 0))
        .hasSize(200)
        .containsExactly(start(engine, gaussian).await().draws().values(0, 0));
  }

  @Test
  void aHundredReloadsLeakNoClassLoader() throws Exception {
    List<Jar> versions =
        List.of(component("walk", "0"), Jar.compile(home, sampler("walk", "1")).provider(CLASS));
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (int reload = 0; reload < 100; reload++) {
      host.plugins().install(versions.get(reload % 2).saveAs(home.resolve("walk.jar")));
      host.awaitNames(String.valueOf(reload % 2));
      assertThat(start(new Engine(host.registry()), point -> 0).await().isComplete()).isTrue();
      loaders.add(new WeakReference<>(host.samplers().get(0).getClass().getClassLoader()));
    }
    assertThat(loaders.get(99).get()).isNotNull().isNotEqualTo(loaders.get(98).get());

    Product.await(
        "all but the newest loader to be collected",
        () -> {
          System.gc();
          return loaders.stream().filter(loader -> loader.get() != null).count() == 1;
        });
    Product.await(
        "only the framework, its service runtime and one drop-in",
        () -> host.context().getBundles().length == 3);
  }
}

package org.fermiac.engine.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fermiac.core.Executor;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Settings;
import org.fermiac.engine.Bundles;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.OwnedFolder;
import org.fermiac.engine.Registered;
import org.fermiac.engine.Workspace;
import org.fermiac.engine.chain.Seeds;

/** Plans, starts, resumes and cancels studies. {@link Study#open} reads their results. */
public final class Studies {
  private final Engine engine;

  public Studies(Engine engine) {
    this.engine = engine;
  }

  /**
   * Where a study file's results go by default. It is always the same place, so that work is
   * reused.
   */
  public static Path defaultFolder(Workspace workspace, Path file) {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.toml$", "")
            .replaceAll("[^A-Za-z0-9]+", "-");
    return workspace
        .folder()
        .resolve(
            "study-"
                + name
                + "-"
                + StudyPlan.digest(List.of(file.toAbsolutePath().normalize())).substring(0, 6));
  }

  /**
   * Checks a whole study file: every target is opened, and every pair is planned.
   *
   * @param seed overrides the file's. With neither, a study already in the folder keeps its seed.
   * @throws InputException naming the line at fault
   */
  public StudyPlan plan(Path file, OptionalLong seed, Path folder) {
    StudyFile read = StudyFile.read(file, engine.catalog());
    return new StudyPlan(
        read,
        engine,
        seed.orElseGet(
            () ->
                read.seed()
                    .orElseGet(
                        () ->
                            Manifest.isIn(folder)
                                ? StudyFolder.read(folder).grid().seed()
                                : Seeds.choose())));
  }

  /** Starts a study in a new folder, or does what an earlier one in the folder lacks. */
  public StudyJob start(StudyPlan plan, Path folder, Execution execution) {
    check(execution, id -> plan.file().executors().getOrDefault(id, Map.of()));
    return StudyJob.start(engine, StudyFolder.prepare(plan, folder), execution);
  }

  /** Does what a stored study lacks, from the folder's own copies of its files. */
  public StudyJob resume(Path path, Execution execution) {
    StudyFolder folder = StudyFolder.read(path);
    Bundles.requireSame(
        folder.manifest().decode(json -> json.objects("bundles")), engine.catalog());
    check(execution, folder::executorSettings);
    return StudyJob.start(engine, OwnedFolder.resume(path, json -> {}), execution);
  }

  /** Ends a study's jobs on every executor that has had any, and returns a sentence from each. */
  public List<String> cancelJobs(Path path) throws InterruptedException {
    StudyFolder.read(path);
    List<String> sentences = new ArrayList<>();
    for (Registered<Executor> executor : engine.catalog().all(Executor.class)) {
      Path own = StudyBatch.folderOf(path, executor.service().descriptor().id());
      if (Files.isDirectory(own)) {
        sentences.add(executor.service().cancel(own));
      }
    }
    return sentences.isEmpty()
        ? List.of("This study has never had jobs on a cluster. Stop local work with Ctrl-C.")
        : sentences;
  }

  private void check(Execution execution, Function<String, Map<String, String>> settings) {
    if (execution.executor().equals(Execution.LOCAL)) {
      return;
    }
    List<String> ids =
        Stream.concat(
                Stream.of(Execution.LOCAL),
                engine.catalog().all(Executor.class).stream()
                    .map(entry -> entry.service().descriptor().id()))
            .toList();
    Executor executor =
        engine
            .catalog()
            .find(Executor.class, execution.executor())
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no executor \""
                            + execution.executor()
                            + "\". "
                            + Names.suggestion(execution.executor(), ids)))
            .service();
    if (execution.launch().isEmpty()) {
      throw new InputException(
          executor.descriptor().name()
              + " needs the installed product, to start it on other machines.");
    }
    executor.check(Settings.of(executor.descriptor(), settings.apply(executor.descriptor().id())));
  }
}

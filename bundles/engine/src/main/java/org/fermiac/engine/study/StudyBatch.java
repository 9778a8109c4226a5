package org.fermiac.engine.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.fermiac.core.Batch;
import org.fermiac.core.Settings;
import org.fermiac.engine.Cost;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.store.Disk;

/** A study as an executor sees it. */
final class StudyBatch implements Batch {
  /** For a cell that has not been timed: typical of a small model, storage included. */
  private static final double SECONDS_FOR_EACH_EVALUATION = 2e-5;

  private static final double SECONDS_FOR_EACH_TASK = 0.1;
  private static final int EVALUATIONS_FOR_EACH_STEP = 30;

  private final StudyFolder folder;
  private final Settings settings;
  private final Launch launch;
  private final IntConsumer pendingCount;
  private final Consumer<String> listener;
  private final Map<String, Double> timed = new HashMap<>();
  private List<StudyFolder.Task> pending;

  StudyBatch(
      StudyFolder folder,
      List<StudyFolder.Task> pending,
      Settings settings,
      Launch launch,
      IntConsumer pendingCount,
      Consumer<String> listener) {
    this.folder = folder;
    this.pending = pending;
    this.settings = settings;
    this.launch = launch;
    this.pendingCount = pendingCount;
    this.listener = listener;
  }

  static Path folderOf(Path study, String executor) {
    return study.toAbsolutePath().resolve("executors").resolve(executor);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Path folder() {
    Path own = folderOf(folder.path(), settings.spec().id());
    Disk.createFolders(own);
    return own;
  }

  @Override
  public List<String> pending() {
    pending = pending.stream().filter(task -> !folder.isDone(task)).toList();
    pendingCount.accept(pending.size());
    timed.clear();
    return pending.stream().map(StudyFolder.Task::name).toList();
  }

  @Override
  public double expectedSeconds(String task) {
    Grid.Cell cell = folder.task(task).orElseThrow().cell();
    return timed.computeIfAbsent(
        cell.key(),
        key ->
            SECONDS_FOR_EACH_TASK
                + folder.scores(cell).stream()
                    .mapToDouble(
                        score ->
                            score.cost().equals(Cost.NONE)
                                ? folder.grid().limits().seconds()
                                : score.cost().seconds())
                    .max()
                    .orElseGet(() -> guess(cell.request())));
  }

  private static double guess(RunRequest request) {
    double steps =
        request.chains()
            * (request.warmup().orElse(0) + (double) request.thin() * request.draws().orElse(0));
    return SECONDS_FOR_EACH_EVALUATION
        * (request.budget().isPresent()
            ? (double) request.budget().getAsLong()
            : EVALUATIONS_FOR_EACH_STEP * steps);
  }

  @Override
  public List<String> command(long mostSeconds) {
    List<String> words = launch.command(folder.path());
    words.addAll(List.of("--seconds", Long.toString(mostSeconds), "--tasks"));
    return words;
  }

  @Override
  public void tell(String message) {
    listener.accept(message);
  }
}

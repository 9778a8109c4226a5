package org.fermiac.engine.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.Cost;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.OwnedFolder;
import org.fermiac.engine.StoredInputs;
import org.fermiac.engine.compare.Repeats;
import org.fermiac.engine.compare.Score;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.engine.store.Disk;

/**
 * The folder of a study: its manifest, its inputs, and a run folder for each repeat of each cell.
 */
final class StudyFolder {
  private static final String STUDY = "study.toml";

  /** Marks a repeat that was stopped from outside, with the limits that were in force. */
  private static final String STOPPED = "stopped.json";

  private static final Pattern TASK = Pattern.compile("([0-9a-f]+)/repeat-(\\d{1,9})");

  /** One repeat of one cell, counted from 0. Its name is the path of its folder among the cells. */
  record Task(Grid.Cell cell, int repeat) {
    String name() {
      return cell.key() + "/repeat-" + (repeat + 1);
    }
  }

  private final Manifest manifest;
  private final Grid grid;
  private final Map<String, Grid.Cell> byKey = new HashMap<>();
  private final List<List<Grid.Cell>> byTarget = new ArrayList<>();

  private StudyFolder(Manifest manifest) {
    this.manifest = manifest;
    this.grid = manifest.decode(json -> Grid.fromJson(json.object("grid")));
    grid.targets().forEach(target -> byTarget.add(new ArrayList<>()));
    for (Grid.Cell cell : grid.cells()) {
      if (cell.target() < 0
          || cell.target() >= byTarget.size()
          || cell.sampler() < 0
          || cell.sampler() >= grid.samplers().size()) {
        throw new InputException(
            manifest.folder().resolve(Manifest.FILE)
                + " is damaged: a cell lies outside the grid.");
      }
      byKey.put(cell.key(), cell);
      byTarget.get(cell.target()).add(cell);
    }
  }

  static StudyFolder read(Path path) {
    Manifest manifest = Manifest.read(path);
    if (manifest.type() != Manifest.Type.STUDY) {
      throw new InputException(
          path
              + " holds a "
              + CommonJson.word(manifest.type())
              + ", not a study. Choose another folder.");
    }
    return new StudyFolder(manifest);
  }

  /**
   * Makes the folder, or brings it up to date with the plan. Cells that were dropped keep their
   * files.
   */
  static OwnedFolder prepare(StudyPlan plan, Path path) {
    if (!Manifest.isIn(path)) {
      return OwnedFolder.create(
          path, draft -> describe(plan, draft, Manifest.begin(Manifest.Type.STUDY, plan.title())));
    }
    read(path);
    return OwnedFolder.resume(path, json -> describe(plan, path, json));
  }

  private static JsonObject describe(StudyPlan plan, Path folder, JsonObject manifest) {
    JsonObject known = manifest.has("data") ? manifest.object("data") : new JsonObject();
    // Jobs may be reading the copies that are there already.
    plan.byData()
        .forEach(
            (data, example) ->
                known.put(
                    data,
                    known.has(data)
                        ? known.objects(data)
                        : StoredInputs.copy(example, folder.resolve("data").resolve(data))));
    Disk.replace(folder.resolve(STUDY), plan.file().text().getBytes(StandardCharsets.UTF_8), false);
    return manifest
        .put("source", plan.file().path())
        .put("bundles", plan.bundles())
        .put("executors", plan.file().executors())
        .put("data", known)
        .put("grid", plan.grid().toJson());
  }

  Path path() {
    return manifest.folder();
  }

  Manifest manifest() {
    return manifest;
  }

  Grid grid() {
    return grid;
  }

  List<Grid.Cell> cellsOf(int target) {
    return byTarget.get(target);
  }

  Path studyFile() {
    return path().resolve(STUDY);
  }

  Path folder(Task task) {
    return path().resolve("cells").resolve(task.name());
  }

  Path dataFolder(Grid.Cell cell) {
    return path().resolve("data").resolve(cell.data());
  }

  List<JsonObject> inputs(Grid.Cell cell) {
    return manifest.decode(json -> json.object("data").objects(cell.data()));
  }

  Map<String, String> executorSettings(String id) {
    return manifest.decode(
        json ->
            json.object("executors").has(id)
                ? json.object("executors").object(id).asTexts()
                : Map.of());
  }

  /** Every task: one target at a time, with the samplers taking turns in an order that rotates. */
  Stream<Task> tasks() {
    return byTarget.stream()
        .flatMap(
            cells ->
                IntStream.range(0, grid.repeats())
                    .boxed()
                    .flatMap(
                        repeat ->
                            IntStream.range(0, cells.size())
                                .mapToObj(
                                    turn ->
                                        new Task(
                                            cells.get((turn + repeat) % cells.size()), repeat))));
  }

  /** Empty if the study no longer has such a task. */
  Optional<Task> task(String name) {
    Matcher parts = TASK.matcher(name.strip());
    return parts.matches()
        ? Optional.ofNullable(byKey.get(parts.group(1)))
            .map(cell -> new Task(cell, Integer.parseInt(parts.group(2)) - 1))
        : Optional.empty();
  }

  boolean isDone(Task task) {
    return Files.exists(folder(task).resolve(Repeats.SCORE));
  }

  List<Score> scores(Grid.Cell cell) {
    return IntStream.range(0, grid.repeats())
        .boxed()
        .flatMap(repeat -> Repeats.kept(folder(new Task(cell, repeat))).stream())
        .toList();
  }

  /** Records a repeat as failed on its behalf, since its own process could not. */
  void recordStopped(Task task, String reason, Limits limits) {
    Disk.createFolders(folder(task));
    Disk.replace(
        folder(task).resolve(STOPPED),
        limits.toJson().toString().getBytes(StandardCharsets.UTF_8),
        false);
    Repeats.keep(Score.failed(reason, Cost.NONE), folder(task));
  }

  /**
   * Makes a task pending again if its score is damaged, or it was stopped under limits since
   * raised.
   */
  void reconsider(Task task) {
    Path folder = folder(task);
    try {
      boolean again = isDone(task) && Repeats.kept(folder).isEmpty();
      if (Files.exists(folder.resolve(STOPPED))) {
        Limits then = Limits.fromJson(JsonObject.parse(Files.readString(folder.resolve(STOPPED))));
        again |=
            then.seconds() < grid.limits().seconds()
                || then.megabytes() < grid.limits().megabytes();
      }
      if (again) {
        Files.deleteIfExists(folder.resolve(Repeats.SCORE));
        Files.deleteIfExists(folder.resolve(STOPPED));
      }
    } catch (IOException e) {
      throw Disk.failure("update", folder, e);
    }
  }
}

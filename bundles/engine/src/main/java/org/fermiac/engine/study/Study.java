package org.fermiac.engine.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.fermiac.engine.CommandLines;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.Status;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.json.JsonObject;

/** A study's results, finished or not. Scores are read when asked for, one target at a time. */
public final class Study {
  private final StudyFolder folder;
  private final Status status;
  private final Optional<String> failure;

  Study(StudyFolder folder, Status status, Optional<String> failure) {
    this.folder = folder;
    this.status = status;
    this.failure = failure;
  }

  /** Opens a study's folder. It needs no plug-in, and executes nothing. */
  public static Study open(Path path) {
    StudyFolder folder = StudyFolder.read(path);
    // Jobs on a cluster finish a study with nobody there to say so in its manifest.
    if (folder.tasks().allMatch(folder::isDone)) {
      return new Study(folder, Status.COMPLETE, Optional.empty());
    }
    Status written = folder.manifest().status();
    return new Study(
        folder,
        written == Status.COMPLETE ? Status.INTERRUPTED : written,
        folder.manifest().failure());
  }

  public Manifest manifest() {
    return folder.manifest();
  }

  public Grid grid() {
    return folder.grid();
  }

  public Status status() {
    return status;
  }

  /** Why the study as a whole could not go on. A repeat that fails does not stop it. */
  public Optional<String> failure() {
    return failure;
  }

  /** The folder's copy of the study file. */
  public Path studyFile() {
    return folder.studyFile();
  }

  /** The command that makes this study from its file. */
  public String commandLine() {
    return CommandLines.join(
        List.of(
            "fermiac",
            "study",
            manifest().decode(json -> json.text("source")),
            "--seed",
            Long.toString(grid().seed())));
  }

  /** The cells of one target, in the order of its comparison's standings. */
  public List<Grid.Cell> cells(int target) {
    return folder.cellsOf(target);
  }

  /** The run folder of a 0-based repeat. It may not exist yet. */
  public Path repeatFolder(Grid.Cell cell, int repeat) {
    return folder.folder(new StudyFolder.Task(cell, repeat));
  }

  public Standing standing(Grid.Cell cell) {
    return new Standing(
        grid().samplers().get(cell.sampler()).label(),
        cell.request().sampler().orElseThrow(),
        folder.scores(cell));
  }

  /** The samplers that suit one target, side by side. */
  public Comparison comparison(int target) {
    List<Standing> standings = cells(target).stream().map(this::standing).toList();
    boolean finished =
        standings.stream().allMatch(standing -> standing.repeats() == grid().repeats());
    Comparison comparison =
        Comparison.of(
            Optional.empty(),
            finished ? Status.COMPLETE : status == Status.COMPLETE ? Status.INTERRUPTED : status,
            standings);
    return isAtEqualCost(target) ? comparison : comparison.atUnequalCost();
  }

  /**
   * Errors at different costs say nothing. Effective draws for each evaluation still do, and stand
   * in.
   */
  public boolean isRankedByError(int target, Comparison comparison) {
    List<Standing> standings = comparison.standings();
    return isAtEqualCost(target)
        && standings.stream().noneMatch(Standing::wasStoppedByDraws)
        && standings.stream().anyMatch(standing -> standing.error().isDefined());
  }

  /** Whether every sampler has the same budget on this target. */
  public boolean isAtEqualCost(int target) {
    List<OptionalLong> budgets =
        cells(target).stream().map(cell -> cell.request().budget()).distinct().toList();
    return budgets.size() < 2 && budgets.stream().allMatch(OptionalLong::isPresent);
  }

  /** Reads every score once, for the samplers' ranking over all targets. */
  public Ranking ranking() {
    return Ranking.of(this, comparison -> {});
  }

  /** Cost against each numeric setting that the study varies. */
  public List<Sweep> sweeps() {
    return Sweep.in(this);
  }

  /** The object that {@code study} prints. */
  public JsonObject toJson() {
    List<JsonObject> rows = new ArrayList<>();
    Ranking ranking =
        Ranking.of(
            this,
            comparison ->
                rows.add(
                    comparison.toJson().put("target", grid().targets().get(rows.size()).label())));
    return new JsonObject()
        .put("title", manifest().title())
        .put("folder", folder.path())
        .put("seed", grid().seed())
        .put("complete", status == Status.COMPLETE)
        .put("verdict", ranking.verdict())
        .put("ranking", ranking.entries().stream().map(Ranking.Entry::toJson).toList())
        .put("cells", rows)
        .put(
            "skipped",
            grid().gaps().stream()
                .map(
                    gap ->
                        new JsonObject()
                            .put("target", grid().targets().get(gap.target()).label())
                            .put("sampler", grid().samplers().get(gap.sampler()).label())
                            .put("reason", gap.reason()))
                .toList())
        .put("sweeps", sweeps().stream().map(Sweep::toJson).toList());
  }
}

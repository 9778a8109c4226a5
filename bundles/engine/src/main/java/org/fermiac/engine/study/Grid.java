package org.fermiac.engine.study;

import java.util.List;
import org.fermiac.core.InputException;
import org.fermiac.core.Spec;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.RunRequest;
import org.fermiac.engine.json.JsonObject;

/**
 * What a study's manifest says is to be run.
 *
 * @param cells in order of target, and then of sampler
 */
public record Grid(
    long seed,
    int repeats,
    Limits limits,
    List<Line> targets,
    List<Line> samplers,
    List<Cell> cells,
    List<Gap> gaps) {
  /** A row or a column. Its label is unique among its kind. */
  public record Line(String label, Spec spec) {}

  /**
   * One sampler on one target.
   *
   * @param key names its folder: a hash of all that its draws depend on
   * @param data names the folder of its input files, or is empty text if it has none
   * @param request its seed is the root of its repeats' seeds
   */
  public record Cell(int target, int sampler, String key, String data, RunRequest request) {}

  /** A sampler that cannot run on a target, and why. */
  public record Gap(int target, int sampler, String reason) {}

  JsonObject toJson() {
    return new JsonObject()
        .put("seed", seed)
        .put("repeats", repeats)
        .put("limits", limits.toJson())
        .put("targets", toJson(targets))
        .put("samplers", toJson(samplers))
        .put(
            "cells",
            cells.stream()
                .map(
                    cell ->
                        new JsonObject()
                            .put("target", cell.target())
                            .put("sampler", cell.sampler())
                            .put("key", cell.key())
                            .put("data", cell.data())
                            .put("request", cell.request().toJson()))
                .toList())
        .put(
            "gaps",
            gaps.stream()
                .map(
                    gap ->
                        new JsonObject()
                            .put("target", gap.target())
                            .put("sampler", gap.sampler())
                            .put("reason", gap.reason()))
                .toList());
  }

  static Grid fromJson(JsonObject json) {
    return new Grid(
        json.whole("seed"),
        json.integer("repeats"),
        Limits.fromJson(json.object("limits")),
        lines(json.objects("targets")),
        lines(json.objects("samplers")),
        json.objects("cells").stream()
            .map(
                cell ->
                    new Cell(
                        cell.integer("target"),
                        cell.integer("sampler"),
                        hash(cell.text("key")),
                        hash(cell.text("data")),
                        RunRequest.fromJson(cell.object("request"))))
            .toList(),
        json.objects("gaps").stream()
            .map(gap -> new Gap(gap.integer("target"), gap.integer("sampler"), gap.text("reason")))
            .toList());
  }

  /** These become the names of folders, so they must be what they claim. */
  private static String hash(String text) {
    if (!text.matches("[0-9a-f]*")) {
      throw new InputException("\"" + text + "\" is not a hash");
    }
    return text;
  }

  private static List<JsonObject> toJson(List<Line> lines) {
    return lines.stream()
        .map(line -> CommonJson.toJson(line.spec()).put("label", line.label()))
        .toList();
  }

  private static List<Line> lines(List<JsonObject> json) {
    return json.stream().map(line -> new Line(line.text("label"), CommonJson.spec(line))).toList();
  }
}

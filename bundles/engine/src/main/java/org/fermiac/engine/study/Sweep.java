package org.fermiac.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Spec;
import org.fermiac.engine.compare.Interval;
import org.fermiac.engine.compare.Score;
import org.fermiac.engine.compare.Standing;
import org.fermiac.engine.json.JsonObject;

/**
 * Cost against one numeric setting. Targets, or samplers, that differ in nothing but that setting
 * form a sweep, whether they came from a {@code sweep} table or were listed one by one.
 *
 * @param family what is swept, with its other settings
 */
public record Sweep(String family, String setting, List<Series> series) {
  /** The evaluations for each effective draw, warm-up left out, at one value of the setting. */
  public record Point(double value, Interval cost, int unconvergedRepeats) {}

  /**
   * One sampler across swept targets, or one target across swept samplers.
   *
   * @param slope of log cost on the log of the setting, by least squares over every repeat
   */
  public record Series(String label, List<Point> points, Interval slope) {}

  private record Family(String name, String setting) {}

  static List<Sweep> in(Study study) {
    Grid grid = study.grid();
    List<Sweep> sweeps =
        new ArrayList<>(
            along(study, grid.targets(), Grid.Cell::target, grid.samplers(), Grid.Cell::sampler));
    sweeps.addAll(
        along(study, grid.samplers(), Grid.Cell::sampler, grid.targets(), Grid.Cell::target));
    return sweeps;
  }

  private static List<Sweep> along(
      Study study,
      List<Grid.Line> swept,
      Function<Grid.Cell, Integer> sweptIndex,
      List<Grid.Line> across,
      Function<Grid.Cell, Integer> acrossIndex) {
    Map<Integer, List<Grid.Cell>> cells =
        study.grid().cells().stream().collect(Collectors.groupingBy(sweptIndex));
    List<Sweep> sweeps = new ArrayList<>();
    families(swept)
        .forEach(
            (family, members) -> {
              Map<Integer, TreeMap<Double, Grid.Cell>> lines = new TreeMap<>();
              members.forEach(
                  (value, index) ->
                      cells
                          .getOrDefault(index, List.of())
                          .forEach(
                              cell ->
                                  lines
                                      .computeIfAbsent(
                                          acrossIndex.apply(cell), key -> new TreeMap<>())
                                      .put(value, cell)));
              List<Series> series =
                  lines.entrySet().stream()
                      .filter(line -> line.getValue().size() > 1)
                      .map(
                          line -> series(study, across.get(line.getKey()).label(), line.getValue()))
                      .toList();
              if (!series.isEmpty()) {
                sweeps.add(new Sweep(family.name(), family.setting(), series));
              }
            });
    return sweeps;
  }

  /** The position of the line that has each value, for each family with two values or more. */
  private static Map<Family, Map<Double, Integer>> families(List<Grid.Line> lines) {
    Map<Family, Map<Double, Integer>> families = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      Spec spec = lines.get(i).spec();
      for (Map.Entry<String, String> setting : spec.settings().entrySet()) {
        double value;
        try {
          value = Setting.real(setting.getKey(), "").parse(setting.getValue());
        } catch (InputException notANumber) {
          continue;
        }
        Map<String, String> others = new TreeMap<>(spec.settings());
        others.remove(setting.getKey());
        families
            .computeIfAbsent(
                new Family(new Spec(spec.id(), others).toString(), setting.getKey()),
                key -> new TreeMap<>())
            .putIfAbsent(value, i);
      }
    }
    families.values().removeIf(members -> members.size() < 2);
    return families;
  }

  private static Series series(Study study, String label, TreeMap<Double, Grid.Cell> cells) {
    List<Point> points = new ArrayList<>();
    SimpleRegression fit = new SimpleRegression();
    cells.forEach(
        (value, cell) -> {
          Standing standing = study.standing(cell);
          points.add(new Point(value, standing.tunedCost(), standing.unconvergedRepeats()));
          standing.scores().stream()
              .mapToDouble(Score::tunedCost)
              .filter(cost -> cost > 0 && Double.isFinite(cost))
              .forEach(cost -> fit.addData(Math.log(value), Math.log(cost)));
        });
    if (cells.firstKey() <= 0) {
      return new Series(label, points, Interval.UNDEFINED);
    }
    double reach = fit.getN() < 3 ? Double.NaN : fit.getSlopeConfidenceInterval();
    return new Series(
        label,
        points,
        new Interval(fit.getSlope(), fit.getSlope() - reach, fit.getSlope() + reach));
  }

  JsonObject toJson() {
    return new JsonObject()
        .put("family", family)
        .put("setting", setting)
        .put(
            "series",
            series.stream()
                .map(
                    each ->
                        new JsonObject()
                            .put("label", each.label())
                            .put("slope", each.slope().toJson())
                            .put(
                                "points",
                                each.points().stream()
                                    .map(
                                        point ->
                                            new JsonObject()
                                                .put("value", point.value())
                                                .put("cost", point.cost().toJson())
                                                .put(
                                                    "unconvergedRepeats",
                                                    point.unconvergedRepeats()))
                                    .toList()))
                .toList());
  }
}

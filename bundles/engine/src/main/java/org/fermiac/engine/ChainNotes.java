package org.fermiac.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.ChainReport;
import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.engine.json.JsonObject;

/** Gathers what a sampler says about a chain as a whole, and what the chain has cost. */
final class ChainNotes {
  private static final int MOST_FINDINGS = 50;
  private static final int MOST_POINTS = 2048;

  private final Map<String, Double> figures = new LinkedHashMap<>();
  private final Map<String, Curve> curves = new LinkedHashMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private Optional<Estimate> logEvidence = Optional.empty();
  private Cost cost = Cost.NONE;
  private int walkers = 1;
  private String failureReason = "";

  synchronized void figure(String name, double value) {
    figures.put(name, value);
  }

  synchronized void evidence(Estimate estimate) {
    logEvidence = Optional.of(estimate);
  }

  synchronized void finding(Finding finding) {
    if (findings.size() < MOST_FINDINGS
        || (finding.severity() == Finding.Severity.ERROR && findings.size() < 2 * MOST_FINDINGS)) {
      findings.add(finding);
    }
  }

  synchronized void progress(String name, long evaluations, double value) {
    curves.computeIfAbsent(name, key -> new Curve()).add(new ChainReport.Point(evaluations, value));
  }

  synchronized void account(Cost soFar, int walkerCount) {
    cost = soFar;
    walkers = walkerCount;
  }

  synchronized void failureReason(String reason) {
    failureReason = reason;
  }

  /** What the model last said of a numerical failure; empty text if it said nothing. */
  synchronized String failureReason() {
    return failureReason;
  }

  synchronized Cost cost() {
    return cost;
  }

  synchronized int walkers() {
    return walkers;
  }

  synchronized List<Finding> findings() {
    return List.copyOf(findings);
  }

  synchronized ChainReport report() {
    Map<String, List<ChainReport.Point>> progress = new LinkedHashMap<>();
    curves.forEach((name, curve) -> progress.put(name, List.copyOf(curve.points)));
    return new ChainReport(new LinkedHashMap<>(figures), progress, logEvidence);
  }

  ChainNotes copy() {
    return fromJson(toJson());
  }

  synchronized JsonObject toJson() {
    JsonObject exactFigures = new JsonObject();
    figures.forEach(exactFigures::putExact);
    JsonObject progress = new JsonObject();
    curves.forEach(
        (name, curve) ->
            progress.put(
                name,
                new JsonObject()
                    .put("seen", curve.seen)
                    .put("stride", curve.stride)
                    .put(
                        "evaluations",
                        curve.points.stream().map(ChainReport.Point::evaluations).toList())
                    .put("values", curve.points.stream().map(ChainReport.Point::value).toList())));
    return new JsonObject()
        .put("walkers", walkers)
        .put("cost", cost.toJson())
        .put("failureReason", failureReason)
        .put("logEvidence", CommonJson.stored(logEvidence))
        .put("figures", exactFigures)
        .put("findings", CommonJson.toJson(findings()))
        .put("progress", progress);
  }

  static ChainNotes fromJson(JsonObject json) {
    ChainNotes notes = new ChainNotes();
    notes.account(Cost.fromJson(json.object("cost")), json.integer("walkers"));
    CommonJson.estimate(json, "logEvidence").ifPresent(notes::evidence);
    json.object("figures").asNumbers().forEach(notes::figure);
    CommonJson.findings(json.objects("findings")).forEach(notes::finding);
    notes.failureReason(json.has("failureReason") ? json.text("failureReason") : "");
    JsonObject progress = json.object("progress");
    for (String name : progress.keys()) {
      JsonObject saved = progress.object(name);
      Curve curve = new Curve();
      curve.seen = saved.whole("seen");
      curve.stride = saved.whole("stride");
      double[] evaluations = saved.numbers("evaluations");
      double[] values = saved.numbers("values");
      for (int i = 0; i < values.length; i++) {
        curve.points.add(new ChainReport.Point((long) evaluations[i], values[i]));
      }
      notes.curves.put(name, curve);
    }
    return notes;
  }

  /**
   * Keeps every {@code stride}-th point and the latest one, doubling the stride when it is full.
   */
  private static final class Curve {
    private List<ChainReport.Point> points = new ArrayList<>();
    private long seen;
    private long stride = 1;

    void add(ChainReport.Point point) {
      if (seen > 0 && (seen - 1) % stride != 0) {
        points.remove(points.size() - 1);
      }
      if (points.size() == MOST_POINTS) {
        points =
            IntStream.range(0, MOST_POINTS / 2)
                .mapToObj(i -> points.get(2 * i))
                .collect(Collectors.toCollection(ArrayList::new));
        stride *= 2;
      }
      points.add(point);
      seen++;
    }
  }
}

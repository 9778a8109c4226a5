package org.fermiac.markov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.core.Estimate;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;

/** Keeps all that a chain gives out. */
public final class Recording implements Output {
  public final List<double[]> draws = new ArrayList<>();
  public final List<Event> events = new ArrayList<>();
  public final List<Finding> findings = new ArrayList<>();
  public final Map<String, Double> figures = new HashMap<>();
  public final List<Estimate> evidence = new ArrayList<>();
  private final Map<String, List<Double>> statistics = new HashMap<>();
  private final boolean watched;

  public Recording(boolean watched) {
    this.watched = watched;
  }

  public double[] statistic(String name) {
    return statistics.getOrDefault(name, List.of()).stream().mapToDouble(x -> x).toArray();
  }

  @Override
  public void statistic(String name, double value) {
    statistics.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  @Override
  public void draw(double[] point) {
    draws.add(point.clone());
  }

  @Override
  public void evidence(Estimate logEvidence) {
    evidence.add(logEvidence);
  }

  @Override
  public void figure(String name, double value) {
    figures.put(name, value);
  }

  @Override
  public void progress(String name, double value) {}

  @Override
  public void finding(Finding finding) {
    findings.add(finding);
  }

  @Override
  public boolean isWatched() {
    return watched;
  }

  @Override
  public void event(Event event) {
    events.add(event);
  }
}

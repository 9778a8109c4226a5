package org.fermiac.acceptance.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.core.Estimate;
import org.fermiac.core.Event;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.engine.chain.ChainDriver;

/** Everything that a chain gives, as exact text. */
final class Transcript implements Output {
  final List<String> lines = new ArrayList<>();
  int events;
  private final boolean watched;

  Transcript(boolean watched) {
    this.watched = watched;
  }

  Transcript of(ChainDriver driver, int steps) {
    IntStream.range(0, steps).forEach(step -> driver.step(this));
    driver.conclude(this);
    return this;
  }

  @Override
  public void draw(double[] point) {
    lines.add(Arrays.toString(point));
  }

  @Override
  public void statistic(String name, double value) {
    lines.add(name + value);
  }

  @Override
  public void evidence(Estimate logEvidence) {
    lines.add(logEvidence.toString());
  }

  @Override
  public void figure(String name, double value) {
    statistic(name, value);
  }

  @Override
  public void progress(String name, double value) {
    statistic(name, value);
  }

  @Override
  public void finding(Finding finding) {
    lines.add(finding.message());
  }

  @Override
  public boolean isWatched() {
    return watched;
  }

  @Override
  public void event(Event event) {
    events++;
  }
}

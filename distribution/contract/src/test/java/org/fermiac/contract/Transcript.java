package org.fermiac.contract;

import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;

/** Everything that a chain says, as a running hash of its bits. */
final class Transcript implements Output {
  private final boolean watched;
  long hash;
  long draws;

  Transcript(boolean watched) {
    this.watched = watched;
  }

  private void add(String name, double value) {
    hash = (hash + name.hashCode() + Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
    hash ^= hash >>> 29;
  }

  @Override
  public void draw(double[] point) {
    draws++;
    for (double x : point) {
      add("draw", x);
    }
  }

  @Override
  public void statistic(String name, double value) {
    add(name, value);
  }

  @Override
  public void evidence(Estimate logEvidence) {
    add("evidence", logEvidence.value());
    add("error", logEvidence.standardError());
  }

  @Override
  public void figure(String name, double value) {
    add(name, value);
  }

  @Override
  public void progress(String name, double value) {
    add(name, value);
  }

  @Override
  public void finding(Finding finding) {
    add(finding.message(), 0);
  }

  @Override
  public boolean isWatched() {
    return watched;
  }
}

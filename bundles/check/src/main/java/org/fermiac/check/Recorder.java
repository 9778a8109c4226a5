package org.fermiac.check;

import java.util.Optional;
import org.fermiac.core.Estimate;
import org.fermiac.core.Finding;
import org.fermiac.core.Output;
import org.fermiac.core.Statistics;

/** Receives a chain's output, keeps a digest of all of it, and hands each draw to a listener. */
final class Recorder implements Output {
  /** Takes a draw, whose array it must not keep. */
  @FunctionalInterface
  interface Listener {
    void accept(double[] point);
  }

  private final int dimension;
  private Listener listener = point -> {};
  private boolean watched;
  private long draws;
  private long digest;
  private double logWeight = Double.NaN;
  private double group = Double.NaN;
  private double shrinkage = Double.NaN;
  private Optional<Estimate> logEvidence = Optional.empty();

  Recorder(int dimension) {
    this.dimension = dimension;
  }

  void listen(Listener next) {
    listener = next;
  }

  /** Takes over what a host would have stored before a restart. */
  void continueFrom(Recorder earlier) {
    draws = earlier.draws;
    logEvidence = earlier.logEvidence;
  }

  void watch() {
    watched = true;
  }

  long draws() {
    return draws;
  }

  /** A hash of the bits of every draw and statistic since the last call. */
  long takeDigest() {
    long taken = digest;
    digest = 0;
    return taken;
  }

  /** The statistics that bear on estimates, for the draw now being handed to the listener. */
  double[] weightGroupAndShrinkage() {
    return new double[] {logWeight, group, shrinkage};
  }

  Optional<Estimate> logEvidence() {
    return logEvidence;
  }

  @Override
  public void draw(double[] point) {
    if (point.length != dimension) {
      throw new Fault(
          "A draw has " + point.length + " coordinates, but the space has " + dimension + ".");
    }
    for (double coordinate : point) {
      absorb(coordinate);
    }
    draws++;
    listener.accept(point);
    logWeight = Double.NaN;
    group = Double.NaN;
    shrinkage = Double.NaN;
  }

  @Override
  public void statistic(String name, double value) {
    absorb(value);
    switch (name) {
      case Statistics.LOG_WEIGHT -> logWeight = value;
      case Statistics.GROUP -> group = value;
      case Statistics.SHRINKAGE -> shrinkage = value;
      default -> {}
    }
  }

  private void absorb(double value) {
    digest = Long.rotateLeft(digest ^ Double.doubleToLongBits(value), 23) * 0x9E3779B97F4A7C15L + 1;
  }

  @Override
  public void evidence(Estimate estimate) {
    logEvidence = Optional.of(estimate);
  }

  @Override
  public void figure(String name, double value) {}

  @Override
  public void progress(String name, double value) {}

  @Override
  public void finding(Finding finding) {}

  @Override
  public boolean isWatched() {
    return watched;
  }
}

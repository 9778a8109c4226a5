package org.fermiac.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures, progress curves and log evidence that one chain gave to its {@link Output}. */
public record ChainReport(
    Map<String, Double> figures,
    Map<String, List<Point>> progress,
    Optional<Estimate> logEvidence) {
  public static final ChainReport EMPTY = new ChainReport(Map.of(), Map.of(), Optional.empty());

  /** A value on a progress curve, and the evaluations that had been spent by then. */
  public record Point(long evaluations, double value) {}
}

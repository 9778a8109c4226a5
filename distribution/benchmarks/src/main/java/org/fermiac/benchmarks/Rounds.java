package org.fermiac.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Figures that are measured once in each of several rounds. */
final class Rounds {
  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  void add(String name, double value) {
    figures.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }

  /** Prints each figure's median and range. */
  void print() {
    figures.forEach(
        (name, values) -> {
          List<Double> sorted = values.stream().sorted().toList();
          int last = sorted.size() - 1;
          System.out.printf(
              Locale.ROOT,
              "%-52s %10.4g  (%.4g to %.4g in %d rounds)%n",
              name,
              (sorted.get(last / 2) + sorted.get(last - last / 2)) / 2,
              sorted.get(0),
              sorted.get(last),
              sorted.size());
        });
  }

  /** The processor time of all threads, system calls included, which other load disturbs little. */
  static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}

package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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

  /** Each figure's median, in the order they were first added. */
  Map<String, Double> medians() {
    Map<String, Double> medians = new LinkedHashMap<>();
    figures.forEach((name, values) -> medians.put(name, median(values)));
    return medians;
  }

  /** Prints each figure's median and range. */
  void print() {
    figures.forEach(
        (name, values) ->
            System.out.printf(
                Locale.ROOT,
                "%-52s %10.4g  (%.4g to %.4g in %d rounds)%n",
                name,
                median(values),
                Collections.min(values),
                Collections.max(values),
                values.size()));
  }

  /** Prints figures that are ratios for different cases. */
  void printWithGeometricMeans() {
    figures.forEach(
        (name, values) ->
            System.out.printf(
                Locale.ROOT,
                "%-52s geometric mean %.3g, median %.3g (%.3g to %.3g)%n",
                name,
                Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow()),
                median(values),
                Collections.min(values),
                Collections.max(values)));
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    int last = sorted.size() - 1;
    return (sorted.get(last / 2) + sorted.get(last - last / 2)) / 2;
  }

  /** The processor time of the processes that this one has started and waited for, on Linux. */
  static double childProcessorSeconds() throws IOException {
    String stat = Files.readString(Path.of("/proc/self/stat"));
    // After the command's name, cutime and cstime are the 14th and 15th fields, in hundredths.
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / 100.0;
  }

  /** The processor time of all threads, system calls included, which other load disturbs little. */
  static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}

package org.fermiac.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fermiac.core.InputException;
import org.fermiac.tables.Json;

/**
 * Samples, summarises and exports a run three times the size of the heap, and one a tenth as long.
 */
final class LargeRunInSmallHeap implements Benchmark {
  private static final int DRAWS = 250_000;
  private static final Map<String, String> SMALL_HEAP = Map.of("FERMIAC_JAVA_OPTS", "-Xmx256m");

  @Override
  public String name() {
    return "large-run";
  }

  @Override
  public String usage() {
    return "[FERMIAC] - 4 x 250,000 x 100 draws sampled, summarised and exported in a 256 MB heap";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    Path fermiac = ProductCommand.fermiac(arguments, scratch);
    Map<String, Double> tenth = seconds(fermiac, scratch, DRAWS / 10);
    Map<String, Double> whole = seconds(fermiac, scratch, DRAWS);
    System.out.printf(
        Locale.ROOT, "%-22s %,9d %,9d %9s%n", "seconds, by draws", DRAWS / 10, DRAWS, "ratio");
    tenth.forEach(
        (step, small) -> {
          double large = Objects.requireNonNull(whole.get(step));
          System.out.printf(
              Locale.ROOT, "%-22s %9.1f %9.1f %9.1f%n", step, small, large, large / small);
        });
  }

  private static Map<String, Double> seconds(Path fermiac, Path scratch, int draws)
      throws IOException, InterruptedException {
    Map<String, Double> seconds = new LinkedHashMap<>();
    Path run = scratch.resolve("run");
    ProductCommand sampled =
        ProductCommand.run(
            scratch,
            SMALL_HEAP,
            fermiac,
            "run",
            "gaussian:dimension=100",
            "--sampler",
            "metropolis",
            "--draws",
            draws,
            "--seed",
            1,
            "--out",
            run,
            "--json");
    requireTrueMeans(Json.parse(sampled.output(), "run"), draws);
    seconds.put("run and summarise", sampled.seconds());
    for (String format : List.of("csv", "cmdstan", "coda", "arviz")) {
      Path folder = Files.createDirectory(scratch.resolve("export"));
      seconds.put(
          "export " + format,
          ProductCommand.run(
                  scratch, SMALL_HEAP, fermiac, "export", run, "--format", format, "--to", folder)
              .seconds());
      if (format.equals("csv")) {
        ProductCommand summary =
            ProductCommand.run(
                scratch, SMALL_HEAP, fermiac, "summary", folder.resolve("draws.csv"), "--json");
        requireTrueMeans(Json.parse(summary.output(), "summary"), draws);
        seconds.put("summary of that csv", summary.seconds());
      }
      Benchmarks.delete(folder);
    }
    Benchmarks.delete(run);
    seconds.put("all", seconds.values().stream().mapToDouble(Double::doubleValue).sum());
    return seconds;
  }

  private static void requireTrueMeans(JsonNode summary, int draws) {
    if (summary.path("draws").asInt() != draws || summary.path("variables").size() != 100) {
      throw new InputException("The summary does not cover every draw and variable.");
    }
    for (JsonNode variable : summary.path("variables")) {
      if (!(Math.abs(variable.path("mean").asDouble()) < 6 * variable.path("mcse").asDouble())) {
        throw new InputException("A mean is more than 6 standard errors from zero: " + variable);
      }
    }
  }
}

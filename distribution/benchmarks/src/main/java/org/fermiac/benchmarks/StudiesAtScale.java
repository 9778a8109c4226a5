package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.tables.Json;

/** A study on two workers against one, and a study of very many tiny cells in a small heap. */
final class StudiesAtScale implements Benchmark {
  private static final int SIDE = 100;
  private static final Map<String, String> SMALL_HEAP = Map.of("FERMIAC_JAVA_OPTS", "-Xmx512m");

  /** Thinned, so that the time goes into sampling. */
  private static final String LONG_CELLS =
      """
      seed = 1
      budget = 12000000
      thin = 100
      repeats = 20
      targets = ["funnel:dimension=10", "gaussian:dimension=10"]
      samplers = ["slice", "metropolis"]
      """;

  @Override
  public String name() {
    return "study";
  }

  @Override
  public String usage() {
    return "workers|cells [FERMIAC] - two workers against one, or 10,000 tiny cells in a 512 MB heap";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    if (arguments.isEmpty() || !List.of("workers", "cells").contains(arguments.get(0))) {
      throw new InputException("Say which part to run: workers or cells.");
    }
    Path fermiac = ProductCommand.fermiac(arguments.subList(1, arguments.size()), scratch);
    if (arguments.get(0).equals("workers")) {
      workers(fermiac, scratch);
    } else {
      cells(fermiac, scratch);
    }
  }

  private static void workers(Path fermiac, Path scratch) throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("study.toml"), LONG_CELLS);
    ProductCommand one =
        ProductCommand.run(
            scratch,
            Map.of(),
            fermiac,
            "study",
            "study.toml",
            "--out",
            "one",
            "--threads",
            1,
            "--json");
    ProductCommand two =
        ProductCommand.run(
            scratch,
            Map.of(),
            fermiac,
            "study",
            "study.toml",
            "--out",
            "two",
            "--threads",
            2,
            "--json");
    if (!Json.parse(one.output(), "one")
        .findValues("error")
        .equals(Json.parse(two.output(), "two").findValues("error"))) {
      throw new InputException("One worker and two gave different errors.");
    }
    System.out.printf(
        Locale.ROOT,
        "one worker %.1f s, two workers %.1f s, ratio %.2f%n",
        one.seconds(),
        two.seconds(),
        one.seconds() / two.seconds());
  }

  private static void cells(Path fermiac, Path scratch) throws IOException, InterruptedException {
    String values = IntStream.rangeClosed(1, SIDE).boxed().toList().toString();
    Files.writeString(
        scratch.resolve("study.toml"),
        "seed = 1\nbudget = 200\nrepeats = 1\nchains = 1\n[[target]]\nid = 'gaussian:dimension=1'\nsweep.sd = "
            + values
            + "\n[[sampler]]\nid = 'hmc'\nsweep.steps = "
            + values
            + "\n");
    ProductCommand study =
        ProductCommand.run(
            scratch, SMALL_HEAP, fermiac, "study", "study.toml", "--out", "many", "--json");
    System.out.printf(Locale.ROOT, "planned and run in %.1f s%n", study.seconds());
    for (String report : List.of("report.html", "report.pdf")) {
      System.out.printf(
          Locale.ROOT,
          "%s in %.1f s%n",
          report,
          ProductCommand.run(scratch, SMALL_HEAP, fermiac, "report", "many", "--to", report)
              .seconds());
    }
    if (Files.readAllLines(scratch.resolve("report-tables/cells.csv")).size() != SIDE * SIDE + 1) {
      throw new InputException("The report does not have a row for every cell.");
    }
  }
}

package org.fermiac.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.tables.Json;
import org.fermiac.tables.Numbers;
import org.fermiac.tables.Table;

/** The time from a CSV file to its summary, each program in a fresh process. */
final class SummaryAgainstPosterior implements Benchmark {
  private static final int CHAINS = 4;
  private static final int DRAWS = 10_000;
  private static final int VARIABLES = 500;
  private static final int ROUNDS = 2;
  private static final List<String> FIGURES =
      List.of("mean", "sd", "median", "rhat", "essBulk", "essTail");

  /** R gets its fastest reader, and is spared the standard errors that Fermiac also computes. */
  private static final String SCRIPT =
      """
      table <- data.table::fread("draws.csv", data.table = FALSE)
      names(table)[1:2] <- c(".chain", ".iteration")
      figures <- posterior::summarise_draws(posterior::as_draws_df(table))
      figures <- lapply(figures[c("mean", "sd", "median", "rhat", "ess_bulk", "ess_tail")], as.numeric)
      write.csv(figures, "posterior.csv", row.names = FALSE)
      """;

  @Override
  public String name() {
    return "summary";
  }

  @Override
  public String usage() {
    return "[FERMIAC] - summary of 4 x 10,000 x 500 draws from CSV, against R's posterior";
  }

  @Override
  public void run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
    Path fermiac = ProductCommand.fermiac(arguments, scratch);
    writeDraws(scratch.resolve("draws.csv"));
    Files.writeString(scratch.resolve("summary.R"), SCRIPT);
    // R takes long enough to be timed once.
    long start = System.nanoTime();
    Peer.run(scratch, "r-cran-posterior and r-cran-data.table", "Rscript", "summary.R");
    double peer = Rounds.secondsSince(start);
    Table expected = Table.read(scratch.resolve("posterior.csv"));
    Rounds rounds = new Rounds();
    rounds.add("posterior, seconds", peer);
    for (int round = 0; round < ROUNDS; round++) {
      ProductCommand summary =
          ProductCommand.run(scratch, Map.of(), fermiac, "summary", "draws.csv", "--json");
      requireAgreement(Json.parse(summary.output(), "summary").path("variables"), expected);
      rounds.add("Fermiac, seconds", summary.seconds());
      rounds.add("posterior's time over Fermiac's", peer / summary.seconds());
    }
    double alone =
        ProductCommand.run(scratch, Map.of(), fermiac, "summary", "draws.csv", "--threads", 1)
            .seconds();
    rounds.add("the same, with Fermiac on one thread", peer / alone);
    rounds.print();
  }

  /** Autoregressive chains, from independent to sticky, with every digit of each double. */
  private static void writeDraws(Path file) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          IntStream.range(0, VARIABLES)
              .mapToObj(v -> "x" + v)
              .collect(Collectors.joining(",", "chain,draw,", "\n")));
      for (int chain = 1; chain <= CHAINS; chain++) {
        double[] state = new double[VARIABLES];
        for (int draw = 1; draw <= DRAWS; draw++) {
          StringBuilder row = new StringBuilder().append(chain).append(',').append(draw);
          for (int v = 0; v < VARIABLES; v++) {
            state[v] = 0.9 * v / VARIABLES * state[v] + random.nextGaussian();
            row.append(',').append(Numbers.format(1 + state[v]));
          }
          out.append(row).append('\n');
        }
      }
    }
  }

  private static void requireAgreement(JsonNode variables, Table expected) {
    for (int v = 0; v < VARIABLES; v++) {
      for (int figure = 0; figure < FIGURES.size(); figure++) {
        double ours = variables.path(v).path(FIGURES.get(figure)).asDouble(Double.NaN);
        double theirs = expected.columns().get(figure).number(v);
        if (!(Math.abs(ours / theirs - 1) < 1e-6)) {
          throw new InputException(
              "The "
                  + FIGURES.get(figure)
                  + " of x"
                  + v
                  + " is "
                  + ours
                  + ", but "
                  + theirs
                  + " in R.");
        }
      }
    }
  }
}

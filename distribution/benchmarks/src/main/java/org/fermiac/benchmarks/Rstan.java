package org.fermiac.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.tables.Json;

/**
 * A posterior that rstan has compiled.
 *
 * @param wasKept whether the model, and so its compilation time, is from an earlier run
 */
record Rstan(Posterior posterior, Path compiled, boolean wasKept) {
  private static final String PACKAGES = "r-cran-rstan and r-cran-jsonlite";

  /** What one fresh R process drew, and the figures that rstan_sample.R writes. */
  record Result(Draws draws, JsonNode figures) {
    double figure(String name) {
      return figures.required(name).asDouble();
    }
  }

  /** Compiles the program, unless the cache folder already holds it. */
  static Rstan compile(Posterior posterior, Path cache, Path scratch)
      throws IOException, InterruptedException {
    Path compiled = cache.resolve(posterior.model() + ".rds");
    Optional<FileTime> before = modified(compiled);
    run(scratch, "rstan_compile.R", posterior.program().toString(), compiled.toString());
    return new Rstan(posterior, compiled, before.equals(modified(compiled)));
  }

  /** Samples the named variables, and times the gradient at the scratch folder's points.json. */
  Result sample(List<String> names, int chains, int seed, Path scratch)
      throws IOException, InterruptedException {
    Files.write(scratch.resolve("names.txt"), names);
    run(
        scratch,
        "rstan_sample.R",
        compiled.toString(),
        posterior.data().toString(),
        Integer.toString(seed));
    return new Result(
        Draws.of(Peer.numbers(scratch.resolve("draws")), names.size(), chains, 1),
        Json.read(scratch.resolve("rstan.json")));
  }

  private static void run(Path scratch, String script, String... arguments)
      throws IOException, InterruptedException {
    Peer.resource(script, scratch);
    Peer.run(
        scratch,
        PACKAGES,
        Stream.concat(Stream.of("Rscript", script), Stream.of(arguments)).toArray(String[]::new));
  }

  private static Optional<FileTime> modified(Path file) throws IOException {
    return Files.exists(file) ? Optional.of(Files.getLastModifiedTime(file)) : Optional.empty();
  }
}

package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fermiac.core.InputException;

/** A command of the assembled product, run to its end in a fresh process and timed from outside. */
record ProductCommand(double seconds, String output) {
  /** Runs it in the scratch folder, with these additions to the environment. */
  static ProductCommand run(Path scratch, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    List<String> command = Arrays.stream(words).map(String::valueOf).toList();
    Path out = scratch.resolve("command.out");
    Path err = scratch.resolve("command.err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder
        .redirectOutput(out.toFile())
        .redirectError(err.toFile())
        .environment()
        .putAll(environment);
    long start = System.nanoTime();
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          command.get(0) + " could not be started. Name the fermiac script as the first argument.",
          e);
    }
    if (process.waitFor() != 0) {
      throw new InputException(String.join(" ", command) + " failed:\n" + Files.readString(err));
    }
    return new ProductCommand(Rounds.secondsSince(start), Files.readString(out));
  }

  /**
   * The product's script: the first argument, or else the one in the working folder. Built and
   * ready.
   */
  static Path fermiac(List<String> arguments, Path scratch)
      throws IOException, InterruptedException {
    Path script = Path.of(arguments.isEmpty() ? "fermiac" : arguments.get(0)).toAbsolutePath();
    run(scratch, Map.of(), script, "list");
    return script;
  }
}

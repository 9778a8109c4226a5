package org.fermiac.cli;

import org.fermiac.core.InputException;
import picocli.CommandLine.Option;

/** How much of the machine to use. It changes no result. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 800,
      description = "Threads to work on. Default: one for each processor.")
  int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    if (threads < 1) {
      throw new InputException("--threads must be at least 1, not " + threads + ".");
    }
    return threads;
  }
}

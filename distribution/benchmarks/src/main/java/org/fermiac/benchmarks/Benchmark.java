package org.fermiac.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.InputException;

/** One comparison with a peer. It checks that their answers agree, and prints ratios. */
interface Benchmark {
  String name();

  /** Its arguments and what it measures, in one line. */
  String usage();

  /**
   * Runs it, with an empty folder that is deleted afterwards.
   *
   * @throws InputException if an argument or a peer is missing, or the answers disagree
   */
  void run(List<String> arguments, Path scratch) throws IOException, InterruptedException;
}

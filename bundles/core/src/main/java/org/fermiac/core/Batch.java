package org.fermiac.core;

import java.nio.file.Path;
import java.util.List;

/** The work that a study hands to an {@link Executor}. A task is one repeat of one cell. */
public interface Batch {
  /** The study file's table that is named after the executor. */
  Settings settings();

  /** A folder inside the study's, for the executor's own scripts, lists and logs. */
  Path folder();

  /** The tasks that have no result yet, found by looking at the study's folder now. */
  List<String> pending();

  /** A guess at how long a task takes, from its cell's other repeats or else from its size. */
  double expectedSeconds(String task);

  /**
   * A command that needs one more argument: a file that lists tasks, one on each line. On any
   * machine that shares the study's folder, it runs them in turn, continuing any that were
   * interrupted and recording as failed any that hang or crash.
   *
   * @param mostSeconds the time after which a task counts as hung, if less than the study's own
   *     limit
   */
  List<String> command(long mostSeconds);

  /** Tells the user how things are going. */
  void tell(String message);
}

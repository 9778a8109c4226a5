package org.fermiac.core;

import java.nio.file.Path;

/** Somewhere other than this machine for a study's runs to execute, such as a cluster. */
public interface Executor extends Plugin {
  /**
   * Refuses, before anything is written, settings that it cannot use or a machine that it cannot
   * work from.
   *
   * @throws InputException saying which
   */
  void check(Settings settings);

  /**
   * Has the tasks run, and returns when none is left. Jobs from an earlier call may still be alive,
   * and should be waited for, not repeated. An interrupt ends the wait and leaves the jobs running.
   *
   * @throws InputException if the tasks cannot be got to run
   */
  void execute(Batch batch) throws InterruptedException;

  /**
   * Ends every job of the study whose {@link Batch#folder()} this is, and returns a sentence on it.
   */
  String cancel(Path folder) throws InterruptedException;
}

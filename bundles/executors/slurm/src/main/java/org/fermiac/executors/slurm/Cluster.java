package org.fermiac.executors.slurm;

import java.util.List;
import java.util.Set;

/** The few things that a study asks of Slurm. Each concerns that one study's jobs. */
interface Cluster {
  /** One job, or one element of an array, with its state as squeue(1) spells it. */
  record Job(String id, String state, String reason) {
    /** Any state not known to be final counts as alive, so that work is never submitted twice. */
    private static final Set<String> ENDED =
        Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    boolean isAlive() {
      return !ENDED.contains(state);
    }
  }

  /** The most elements that one array may have; 0 if arrays are switched off. */
  int largestArray() throws InterruptedException;

  /**
   * Submits one job for each list of tasks.
   *
   * @param asArray false only for a single job, where arrays are switched off
   * @return the job's id
   */
  String submit(
      List<List<String>> packs, boolean asArray, List<String> options, List<String> command)
      throws InterruptedException;

  /** The jobs that the controller still remembers. It forgets ended ones after a few minutes. */
  List<Job> jobs() throws InterruptedException;

  void cancel() throws InterruptedException;
}

package org.fermiac.executors.slurm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fermiac.core.Batch;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Settings;

/** Submits a study's pending tasks, waits, and submits again whatever Slurm cut short. */
final class Campaign {
  private static final long FIRST_POLL_MILLIS = 2000;
  private static final long LONGEST_POLL_MILLIS = 60_000;
  private static final double POLL_GROWTH = 1.25;

  /** A controller may be away for a while, as during a restart. */
  private static final int MOST_FAILED_POLLS = 10;

  private static final int MOST_FRUITLESS_ROUNDS = 3;

  /**
   * A repeat counts as hung after this share of a job's time, so that the job lives to record it.
   */
  private static final double TIME_SHARE = 0.85;

  /** Waits between polls. */
  interface Sleeper {
    void sleep(long millis) throws InterruptedException;
  }

  private final Batch batch;
  private final Cluster cluster;
  private final Sleeper sleeper;
  private final Settings settings;
  private final long jobSeconds;
  private final Set<String> reasonsTold = new HashSet<>();

  Campaign(Batch batch, Cluster cluster, Sleeper sleeper) {
    this.batch = batch;
    this.cluster = cluster;
    this.sleeper = sleeper;
    this.settings = batch.settings();
    this.jobSeconds =
        settings.find(SlurmExecutor.TIME).map(SlurmTime::seconds).orElse((long) Integer.MAX_VALUE);
  }

  void run() throws InterruptedException {
    Set<String> earlier =
        cluster.jobs().stream()
            .filter(Cluster.Job::isAlive)
            .map(Campaign::arrayOf)
            .collect(Collectors.toSet());
    if (!earlier.isEmpty()) {
      batch.tell("This study's Slurm jobs are still in the queue. Waiting for them.");
      await(earlier);
    }
    int fruitless = 0;
    for (List<String> pending = batch.pending(); !pending.isEmpty(); ) {
      // After a round that finished nothing, each task gets a whole job's time to itself.
      Set<String> endings = await(submit(pack(pending, fruitless > 0)));
      List<String> left = batch.pending();
      fruitless = left.size() < pending.size() ? 0 : fruitless + 1;
      if (fruitless == MOST_FRUITLESS_ROUNDS) {
        throw new InputException(
            left.size()
                + " repeats are still unfinished after "
                + fruitless
                + " submissions that finished none"
                + (endings.isEmpty()
                    ? ""
                    : " (the jobs ended as " + String.join(", ", endings) + ")")
                + ". See the logs under "
                + batch.folder()
                + ". The nodes must be able to reach that folder, Fermiac and Java; the jobs may need more time or memory.");
      }
      pending = left;
    }
  }

  private List<List<String>> pack(List<String> tasks, boolean singly) {
    double room = singly ? 0 : Math.min(settings.get(SlurmExecutor.PACK_SECONDS), jobSeconds / 2.0);
    List<List<String>> packs = new ArrayList<>();
    double filled = Double.POSITIVE_INFINITY;
    for (String task : tasks) {
      double seconds = batch.expectedSeconds(task);
      if (filled + seconds > room) {
        if (packs.size() == settings.get(SlurmExecutor.JOBS)) {
          break;
        }
        packs.add(new ArrayList<>());
        filled = 0;
      }
      packs.get(packs.size() - 1).add(task);
      filled += seconds;
    }
    return packs;
  }

  private Set<String> submit(List<List<String>> packs) throws InterruptedException {
    List<String> options = new ArrayList<>();
    settings.find(SlurmExecutor.PARTITION).ifPresent(value -> options.add("--partition=" + value));
    settings.find(SlurmExecutor.ACCOUNT).ifPresent(value -> options.add("--account=" + value));
    settings.find(SlurmExecutor.QOS).ifPresent(value -> options.add("--qos=" + value));
    settings.find(SlurmExecutor.TIME).ifPresent(value -> options.add("--time=" + value));
    settings.find(SlurmExecutor.MEMORY).ifPresent(value -> options.add("--mem=" + value));
    int largest = cluster.largestArray();
    int size = Math.max(1, largest);
    Set<String> ids = new LinkedHashSet<>();
    for (int from = 0; from < packs.size(); from += size) {
      ids.add(
          cluster.submit(
              packs.subList(from, Math.min(from + size, packs.size())),
              largest > 0,
              options,
              batch.command((long) (TIME_SHARE * (double) jobSeconds))));
    }
    batch.tell(
        "Submitted "
            + packs.stream().mapToInt(List::size).sum()
            + " repeats to Slurm in "
            + packs.size()
            + (packs.size() == 1 ? " job" : " jobs")
            + " ("
            + Names.list(ids)
            + "). They go on if this command is closed.");
    return ids;
  }

  /**
   * Polls less and less often until these arrays have ended, and returns the states that they ended
   * in.
   */
  private Set<String> await(Set<String> arrays) throws InterruptedException {
    int failures = 0;
    for (long pause = FIRST_POLL_MILLIS;
        ;
        pause = Math.min(LONGEST_POLL_MILLIS, (long) (POLL_GROWTH * (double) pause))) {
      sleeper.sleep(pause);
      List<Cluster.Job> jobs;
      try {
        jobs = cluster.jobs().stream().filter(job -> arrays.contains(arrayOf(job))).toList();
        failures = 0;
      } catch (InputException e) {
        if (++failures == MOST_FAILED_POLLS) {
          throw e;
        }
        continue;
      }
      boolean finished = batch.pending().isEmpty();
      jobs.stream()
          .filter(
              job ->
                  job.state().equals("PENDING")
                      && job.reason()
                          .matches("Partition.*|Invalid.*|.*PerJob.*|JobHeld.*|BadConstraints")
                      && reasonsTold.add(job.reason()))
          .forEach(
              job ->
                  batch.tell(
                      "Slurm is holding the jobs back, and may do so for ever. Its reason: "
                          + job.reason()
                          + "."));
      if (jobs.stream().noneMatch(Cluster.Job::isAlive)) {
        Set<String> endings =
            jobs.stream().map(Cluster.Job::state).collect(Collectors.toCollection(TreeSet::new));
        if (!finished && endings.contains("CANCELLED")) {
          throw new InputException(
              "The study's Slurm jobs were cancelled. Run the command again to submit what is missing.");
        }
        return endings;
      }
    }
  }

  private static String arrayOf(Cluster.Job job) {
    return job.id().replaceFirst("_.*", "");
  }
}

package org.fermiac.executors.slurm;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.nio.file.Path;
import org.fermiac.core.Batch;
import org.fermiac.core.Descriptor;
import org.fermiac.core.Executor;
import org.fermiac.core.InputException;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.osgi.service.component.annotations.Component;

/** Submits a study's repeats with {@code sbatch}. It needs no accounting database. */
@Component
@ServiceProvider(Executor.class)
public final class SlurmExecutor implements Executor {
  static final Setting<String> PARTITION = Setting.text("partition", "The partition to submit to.");
  static final Setting<String> ACCOUNT = Setting.text("account", "The account to charge.");
  static final Setting<String> QOS = Setting.text("qos", "The quality of service to ask for.");
  static final Setting<String> TIME =
      Setting.text(
              "time",
              "The time limit of each job, as sbatch reads it: \"30\" minutes, \"2:00:00\" or \"1-12\".")
          .checkedBy(SlurmTime::seconds);
  static final Setting<String> MEMORY =
      Setting.text(
              "memory",
              "The memory of each job, such as \"4G\". Allow 500M more than the study's own limit.")
          .checkedBy(SlurmExecutor::checkMemory);
  static final Setting<Integer> PACK_SECONDS =
      Setting.integer(
              "pack-seconds", "Short repeats share a job until it is expected to take this long.")
          .atLeast(1)
          .orElse(300);
  static final Setting<Integer> JOBS =
      Setting.integer("jobs", "The most jobs to have in the queue at once.")
          .atLeast(1)
          .orElse(1000);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "slurm",
            "Slurm",
            "Runs a study as job arrays on a cluster that shares this file system.")
        .withSettings(PARTITION, ACCOUNT, QOS, TIME, MEMORY, PACK_SECONDS, JOBS);
  }

  @Override
  public void check(Settings settings) {
    SlurmCommands.requireInstalled();
  }

  @Override
  public void execute(Batch batch) throws InterruptedException {
    new Campaign(batch, new SlurmCommands(batch.folder()), Thread::sleep).run();
  }

  @Override
  public String cancel(Path folder) throws InterruptedException {
    SlurmCommands.requireInstalled();
    Cluster cluster = new SlurmCommands(folder);
    long alive = cluster.jobs().stream().filter(Cluster.Job::isAlive).count();
    cluster.cancel();
    return "Cancelled "
        + alive
        + (alive == 1 ? " Slurm job." : " Slurm jobs.")
        + " Finished repeats are kept.";
  }

  private static void checkMemory(String text) {
    if (!text.matches("(?i)\\d+[KMGT]?B?")) {
      throw new InputException(
          "\"" + text + "\" is not a size that Slurm reads. Write it like \"4G\" or \"2500M\".");
    }
  }
}

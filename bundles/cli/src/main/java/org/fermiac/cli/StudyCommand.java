package org.fermiac.cli;

import java.nio.file.Path;
import java.util.OptionalLong;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.Status;
import org.fermiac.engine.Workspace;
import org.fermiac.engine.study.Execution;
import org.fermiac.engine.study.Launch;
import org.fermiac.engine.study.Studies;
import org.fermiac.engine.study.Study;
import org.fermiac.engine.study.StudyJob;
import org.fermiac.engine.study.StudyPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run a grid of targets, samplers and repeats. Run again, it does what is missing.")
final class StudyCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The study, in TOML.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The study's folder. Default: this file's own in ~/.fermiac/workspace.")
  @Nullable Path out;

  @Option(
      names = "--executor",
      paramLabel = "ID",
      description = "Where the repeats run: local, or a cluster such as slurm. Default: local.")
  String executor = Execution.LOCAL;

  @Option(names = "--seed", paramLabel = "N", description = "Default: the file's.")
  @Nullable Long seed;

  @Option(names = "--cancel", description = "End the study's jobs on the cluster, and run nothing.")
  boolean cancel;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() throws InterruptedException {
    Studies studies = new Studies(engine());
    Path folder = out == null ? Studies.defaultFolder(Workspace.ofUser(), file) : out;
    if (cancel) {
      studies.cancelJobs(folder).forEach(terminal()::note);
      return DONE;
    }
    StudyPlan plan =
        studies.plan(file, seed == null ? OptionalLong.empty() : OptionalLong.of(seed), folder);
    StudyJob job = studies.start(plan, folder, execution(executor, threads, terminal()));
    terminal().note("Seed " + plan.grid().seed() + ". Saving to " + folder);
    int status = finish(job, terminal(), json.wanted);
    if (status == INTERRUPTED && !executor.equals(Execution.LOCAL)) {
      terminal().note("Jobs on the cluster go on. To end them, add --cancel to the command.");
    }
    return status;
  }

  static Execution execution(String executor, ThreadsOption threads, Terminal terminal) {
    return new Execution(executor, threads.count(), Launch.ofProduct(), terminal::note);
  }

  /** Waits for a study and prints its results. Returns the exit status. */
  static int finish(StudyJob job, Terminal terminal, boolean json) {
    Progress.follow(
        terminal,
        job.completion(),
        job::fraction,
        () -> Words.count(job.pending(), "repeat") + " left");
    Study study = job.await();
    if (study.status() == Status.CANCELLED) {
      terminal.note("Interrupted. The work so far is saved; the same command carries on.");
      return INTERRUPTED;
    }
    StudyText.print(study, terminal, json);
    study.failure().ifPresent(terminal::error);
    return study.status() == Status.COMPLETE ? DONE : FAILED;
  }
}

package org.fermiac.cli;

import java.util.List;
import org.fermiac.diagnosis.Words;
import org.fermiac.engine.ChainProgress;
import org.fermiac.engine.Job;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.Status;
import org.fermiac.engine.Summary;
import org.fermiac.engine.compare.Comparison;
import org.fermiac.engine.compare.ComparisonJob;

/** Sees a run or a comparison through to its printed result. */
final class Runs {
  private Runs() {}

  /** Waits for a run and prints what it found. Returns the exit status. */
  static int finish(Fermiac fermiac, Job job, boolean json) {
    Terminal terminal = fermiac.terminal();
    Progress.follow(
        terminal, job.completion(), () -> fraction(job.progress()), () -> activity(job.progress()));
    RunRecord record = job.await();
    if (record.status() == Status.CANCELLED) {
      terminal.note(
          "Interrupted. The draws so far are saved. To carry on: "
              + fermiac.resumeCommand(job.folder().orElseThrow()));
      return Subcommand.INTERRUPTED;
    }
    if (json || record.draws().chains() > 0) {
      print(
          fermiac.engine().summarise(record, true, job.plan().request().threads()), terminal, json);
    }
    record.failure().ifPresent(terminal::error);
    return record.status() == Status.COMPLETE ? Subcommand.DONE : Subcommand.FAILED;
  }

  /** Waits for a comparison and prints it. A sampler's failures are part of the result. */
  static int finish(Fermiac fermiac, ComparisonJob job, boolean json) {
    Terminal terminal = fermiac.terminal();
    List<String> labels = job.plan().labels();
    Progress.follow(
        terminal,
        job.completion(),
        job::fraction,
        () -> job.current().map(now -> labels.get(now.sampler())).orElse(""));
    Comparison comparison = job.await();
    if (comparison.status() == Status.CANCELLED) {
      terminal.note(
          job.folder()
              .map(
                  folder ->
                      "Interrupted. The repeats so far are saved. To carry on: "
                          + fermiac.resumeCommand(folder))
              .orElse("Interrupted."));
      return Subcommand.INTERRUPTED;
    }
    print(comparison, terminal, json);
    boolean anyRan =
        comparison.standings().stream()
            .anyMatch(standing -> standing.failedRepeats() < standing.repeats());
    return comparison.status() == Status.COMPLETE && anyRan ? Subcommand.DONE : Subcommand.FAILED;
  }

  static void print(Comparison comparison, Terminal terminal, boolean json) {
    if (json) {
      JsonOption.print(comparison.toJson(), terminal);
    } else {
      ComparisonText.print(comparison, terminal);
    }
  }

  static void print(Summary summary, Terminal terminal, boolean json) {
    if (json) {
      JsonOption.print(summary.toJson(), terminal);
    } else {
      new SummaryText(summary, terminal).print();
    }
  }

  private static double fraction(List<ChainProgress> chains) {
    return chains.stream().mapToDouble(ChainProgress::fraction).average().orElse(0);
  }

  private static String activity(List<ChainProgress> chains) {
    long draws = chains.stream().mapToLong(ChainProgress::draws).sum();
    long evaluations = chains.stream().mapToLong(ChainProgress::evaluations).sum();
    return draws > 0 ? Words.count(draws, "draw") : Words.count(evaluations, "evaluation");
  }
}

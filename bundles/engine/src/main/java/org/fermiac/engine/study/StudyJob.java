package org.fermiac.engine.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.fermiac.core.Executor;
import org.fermiac.core.InputException;
import org.fermiac.core.Settings;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Failures;
import org.fermiac.engine.Job;
import org.fermiac.engine.OwnedFolder;
import org.fermiac.engine.Status;

/** A study in progress. Every method may be called from any thread. */
public final class StudyJob {
  private final Engine engine;
  private final OwnedFolder owned;
  private final Execution execution;
  private final CompletableFuture<Study> completion = new CompletableFuture<>();
  private final Thread thread = new Thread(this::supervise, "fermiac-study");
  private final AtomicInteger pending = new AtomicInteger();
  private volatile long total;
  private volatile boolean cancelled;

  private StudyJob(Engine engine, OwnedFolder owned, Execution execution) {
    this.engine = engine;
    this.owned = owned;
    this.execution = execution;
  }

  /** Does what the folder lacks, and then closes it. */
  static StudyJob start(Engine engine, OwnedFolder owned, Execution execution) {
    StudyJob job = new StudyJob(engine, owned, execution);
    job.thread.setDaemon(true);
    job.thread.start();
    return job;
  }

  public Path folder() {
    return owned.path();
  }

  /** The share of the repeats that are done. */
  public double fraction() {
    return total == 0 ? 0 : 1 - pending.get() / (double) total;
  }

  /** The repeats that are not. */
  public int pending() {
    return pending.get();
  }

  /** Stops the work on this machine, keeping all that is done. Jobs on a cluster go on. */
  @SuppressWarnings("Interruption") // The thread is this job's own.
  public void cancel() {
    cancelled = true;
    thread.interrupt();
  }

  /** Completes normally however the study ends: see {@link Study#status()}. */
  public CompletableFuture<Study> completion() {
    return completion.copy();
  }

  /**
   * Waits for the end. Interrupting the caller cancels the rest, and it still returns what there
   * is.
   */
  public Study await() {
    return Job.await(completion, this::cancel);
  }

  private void supervise() {
    try (OwnedFolder held = owned) {
      StudyFolder folder = StudyFolder.read(held.path());
      Optional<String> failure = execute(folder);
      Status status =
          folder.tasks().allMatch(folder::isDone)
              ? Status.COMPLETE
              : cancelled ? Status.CANCELLED : Status.INTERRUPTED;
      failure = status == Status.INTERRUPTED ? failure : Optional.empty();
      try {
        held.setStatus(status, failure.orElse(null));
      } catch (InputException e) {
        failure = failure.or(() -> Optional.of(Failures.describe(e)));
      }
      held.close();
      completion.complete(new Study(folder, status, failure));
    } catch (RuntimeException | Error e) {
      completion.completeExceptionally(e);
    }
  }

  /** Returns why it could not go on, if it could not. */
  private Optional<String> execute(StudyFolder folder) {
    try {
      folder.tasks().forEach(folder::reconsider);
      List<StudyFolder.Task> tasks = folder.tasks().filter(task -> !folder.isDone(task)).toList();
      pending.set(tasks.size());
      total = (long) folder.grid().cells().size() * folder.grid().repeats();
      execution
          .listener()
          .accept(
              String.format(Locale.ROOT, "%,d of %,d repeats are to be run.", tasks.size(), total));
      Optional<Launch> launch = execution.launch().map(how -> how.carriedInto(folder.path()));
      if (execution.executor().equals(Execution.LOCAL)) {
        new LocalWorkers(engine, launch, folder, pending::decrementAndGet)
            .run(tasks, execution.workers());
      } else if (!tasks.isEmpty()) {
        Executor executor = engine.catalog().get(Executor.class, execution.executor()).service();
        Settings settings =
            Settings.of(executor.descriptor(), folder.executorSettings(executor.descriptor().id()));
        executor.execute(
            new StudyBatch(
                folder, tasks, settings, launch.orElseThrow(), pending::set, execution.listener()));
      }
      return Optional.empty();
    } catch (InterruptedException | CancellationException e) {
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(Failures.describe(e));
    } finally {
      Thread.interrupted();
    }
  }
}

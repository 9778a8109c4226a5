package org.fermiac.engine.study;

import org.fermiac.core.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps one worker process going, and records the repeats that hang it, exhaust it or kill it. */
final class Supervisor implements AutoCloseable {
  private static final long START_SECONDS = 600;

  /** Ctrl-C or pre-emption reaches the worker and this process together. This lets ours arrive. */
  private static final long SIGNAL_MILLIS = 500;

  private final Launch launch;
  private final StudyFolder folder;
  private final Limits limits;
  private @Nullable WorkerProcess worker;

  Supervisor(Launch launch, StudyFolder folder, Limits limits) {
    this.launch = launch;
    this.folder = folder;
    this.limits = limits;
  }

  /**
   * Returns once the task has a score. A worker that dies gets a second try, since the first death
   * may have come from outside.
   *
   * @throws InputException if no worker can start, or the fault is not the task's
   */
  void run(StudyFolder.Task task) throws InterruptedException {
    for (int attempt = 1; !folder.isDone(task); attempt++) {
      WorkerProcess process = worker();
      String reply = process.ask(task.name(), limits.seconds());
      if (reply.equals(Worker.DONE)) {
        return;
      }
      close();
      refuseIfAsked(reply);
      if (reply.equals(WorkerProcess.LATE)) {
        stop(
            task, "It was stopped at the time limit of " + limits.seconds() + " s for one repeat.");
      } else if (process.ranOutOfMemory()) {
        stop(
            task,
            "It ran out of memory, under the limit of "
                + limits.megabytes()
                + " MB for one repeat.");
      } else {
        Thread.sleep(SIGNAL_MILLIS);
        if (attempt > 1) {
          stop(task, "Its Java process died twice (" + process.ending() + ").");
        }
      }
    }
  }

  private void stop(StudyFolder.Task task, String reason) {
    if (!folder.isDone(task)) {
      folder.recordStopped(task, reason, limits);
    }
  }

  private WorkerProcess worker() throws InterruptedException {
    if (worker != null) {
      return worker;
    }
    WorkerProcess started = new WorkerProcess(launch.command(folder.path()), limits);
    worker = started;
    String reply = started.reply(START_SECONDS);
    if (!reply.equals(Worker.READY)) {
      close();
      refuseIfAsked(reply);
      Thread.sleep(SIGNAL_MILLIS);
      throw new InputException("A worker process could not start (" + started.ending() + ").");
    }
    return started;
  }

  private static void refuseIfAsked(String reply) {
    if (reply.startsWith(Worker.REFUSED)) {
      throw new InputException(reply.substring(Worker.REFUSED.length()));
    }
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}

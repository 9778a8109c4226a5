package org.fermiac.engine.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Failures;

/**
 * Shares a study's tasks among worker processes on this machine or, in library use, among threads.
 */
record LocalWorkers(
    Engine engine, Optional<Launch> launch, StudyFolder folder, Runnable afterEach) {
  void run(List<StudyFolder.Task> tasks, int workers) throws InterruptedException {
    Queue<StudyFolder.Task> queue = new ConcurrentLinkedQueue<>(tasks);
    int count = Math.min(workers, tasks.size());
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      ExecutorCompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
      List<Future<Boolean>> started =
          IntStream.range(0, count).mapToObj(i -> ended.submit(() -> drain(queue))).toList();
      for (int i = 0; i < started.size(); i++) {
        ended.take().get();
      }
    } catch (ExecutionException e) {
      throw new InputException(Failures.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private boolean drain(Queue<StudyFolder.Task> queue) throws InterruptedException {
    TaskRunner here = launch.isEmpty() ? new TaskRunner(engine, folder) : null;
    try (Supervisor apart =
        launch.map(how -> new Supervisor(how, folder, folder.grid().limits())).orElse(null)) {
      for (StudyFolder.Task task = queue.poll();
          task != null && !Thread.currentThread().isInterrupted();
          task = queue.poll()) {
        if (here == null) {
          Objects.requireNonNull(apart).run(task);
        } else {
          here.run(task);
        }
        afterEach.run();
      }
    }
    return true;
  }
}

package org.fermiac.check;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fermiac.core.InputException;
import org.fermiac.core.SamplingException;

/** One test on a thread of its own, so that a sampler that throws or hangs fails only that test. */
final class Job {
  private static final long POLL_MILLIS = 100;

  private final Plan.Item item;
  private final Session session;
  private final FutureTask<Verdict> task;
  private boolean started;
  private boolean hung;

  Job(Plan.Item item, Session session) {
    this.item = item;
    this.session = session;
    task = new FutureTask<>(() -> item.procedure().apply(session));
  }

  void start() {
    if (!started) {
      started = true;
      session.pulse();
      Thread thread = new Thread(task, "fermiac-check");
      thread.setDaemon(true);
      thread.start();
    }
  }

  CheckResult await(Duration longestSilence) {
    while (true) {
      try {
        return result(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (ExecutionException thrown) {
        return result(
            Verdict.failed(explain(Objects.requireNonNullElse(thrown.getCause(), thrown))));
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The check was cancelled.");
      } catch (TimeoutException stillRunning) {
        if (session.silence().compareTo(longestSilence) > 0) {
          hung = true;
          return result(
              Verdict.failed(
                  "The sampler went "
                      + longestSilence.toSeconds()
                      + " seconds without a step, an evaluation or a random number, so it could not be cancelled. Look for an endless loop, or a wait that never ends."));
        }
      }
    }
  }

  boolean isHung() {
    return hung;
  }

  CheckResult abandon() {
    return result(Verdict.skipped("It was not run, because the sampler hung in an earlier test."));
  }

  void cancel() {
    task.cancel(true);
  }

  private CheckResult result(Verdict verdict) {
    return new CheckResult(item.name(), item.target(), verdict.outcome(), verdict.message());
  }

  private static String explain(Throwable thrown) {
    if (thrown instanceof Fault) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof SamplingException || thrown instanceof InputException) {
      return "The sampler gave up on a target that it had accepted: " + thrown.getMessage();
    }
    String where =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ", line " + frame.getLineNumber())
            .orElse("");
    return "The sampler threw "
        + thrown.getClass().getSimpleName()
        + where
        + (thrown.getMessage() == null ? "." : ": " + thrown.getMessage());
  }
}

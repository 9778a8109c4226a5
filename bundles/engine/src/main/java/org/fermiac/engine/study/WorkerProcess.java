package org.fermiac.engine.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.fermiac.engine.store.Disk;

/** A child JVM that {@linkplain Worker#serve serves} a study, seen from its parent. */
final class WorkerProcess implements AutoCloseable {
  /** Stands for a reply when the process has ended. */
  static final String GONE = "gone";

  /** Stands for a reply when none came in time. */
  static final String LATE = "late";

  private static final int LONGEST_WORDS = 300;

  private final Process process;
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private volatile boolean outOfMemory;
  private volatile String lastWords = "";

  WorkerProcess(List<String> command, Limits limits) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // One processor each, or the workers' collectors and compilers would compete with each other.
    builder
        .environment()
        .merge(
            "FERMIAC_JAVA_OPTS",
            " -Xmx"
                + limits.megabytes()
                + "m -XX:+ExitOnOutOfMemoryError -XX:ActiveProcessorCount=1",
            String::concat);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw Disk.failure("start", Path.of(command.get(0)), e);
    }
    Thread reader = new Thread(this::listen, "fermiac-worker-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void listen() {
    try (BufferedReader output =
        new BufferedReader(
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Worker.REPLY)) {
          lastWords = "";
          replies.add(line.substring(Worker.REPLY.length()));
        } else if (!line.isBlank() && !line.startsWith("\tat ")) {
          outOfMemory |= line.contains("Terminating due to java.lang.OutOfMemoryError");
          lastWords = line.substring(0, Math.min(line.length(), LONGEST_WORDS));
        }
      }
    } catch (IOException e) {
      lastWords = "";
    }
    replies.add(GONE);
  }

  /** Sends a task's name and waits for the reply. */
  String ask(String task, long seconds) throws InterruptedException {
    try {
      process.getOutputStream().write((task + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      return GONE;
    }
    return reply(seconds);
  }

  String reply(long seconds) throws InterruptedException {
    return Objects.requireNonNullElse(replies.poll(seconds, TimeUnit.SECONDS), LATE);
  }

  boolean ranOutOfMemory() {
    return outOfMemory;
  }

  /** How it ended, once it has been closed. */
  String ending() {
    return "exit status "
        + process.exitValue()
        + (lastWords.isEmpty() ? "" : "; its last words: " + lastWords.strip());
  }

  /** Kills it, and waits until its locks are free. Run folders are made to survive that. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}

package org.fermiac.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C, or a request to terminate, into an interrupt of the command's thread, and holds the
 * process open while the command saves its work. The JVM itself then sets the exit status.
 */
final class Interruption extends Thread {
  private static final long GRACE_SECONDS = 20;

  private final Thread command;
  private final CountDownLatch ended = new CountDownLatch(1);

  private Interruption(Thread command) {
    super("interrupt the command");
    this.command = command;
  }

  static Interruption ofThisThread() {
    Interruption interruption = new Interruption(Thread.currentThread());
    Runtime.getRuntime().addShutdownHook(interruption);
    return interruption;
  }

  void commandEnded() {
    ended.countDown();
  }

  @Override
  @SuppressWarnings("Interruption") // Interrupting is how the engine is asked to stop.
  public void run() {
    try {
      if (ended.getCount() > 0) {
        command.interrupt();
        if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
          System.err.println("The command did not stop in time. Its last checkpoint is kept.");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

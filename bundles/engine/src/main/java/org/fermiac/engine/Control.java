package org.fermiac.engine;

/** The user's wishes for a job: go on, pause or stop. */
final class Control {
  private boolean paused;
  private boolean cancelled;

  synchronized void setPaused(boolean value) {
    paused = value;
    notifyAll();
  }

  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  synchronized boolean isPaused() {
    return paused && !cancelled;
  }

  synchronized boolean isCancelled() {
    return cancelled;
  }

  synchronized void awaitResume() {
    try {
      while (isPaused()) {
        wait();
      }
    } catch (InterruptedException e) {
      cancel();
    }
  }
}

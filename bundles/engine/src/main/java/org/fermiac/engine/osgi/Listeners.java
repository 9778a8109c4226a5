package org.fermiac.engine.osgi;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Those who are told when the plug-ins change. Running it tells them. */
final class Listeners implements Runnable {
  private final List<Runnable> all = new CopyOnWriteArrayList<>();

  /** Returns what to run to stop listening. */
  Runnable add(Runnable listener) {
    all.add(listener);
    return () -> all.remove(listener);
  }

  @Override
  public void run() {
    for (Runnable listener : all) {
      try {
        listener.run();
      } catch (RuntimeException e) {
        // One broken listener must not end the watch over the folder.
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
      }
    }
  }
}

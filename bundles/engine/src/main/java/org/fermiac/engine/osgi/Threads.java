package org.fermiac.engine.osgi;

/** A drop-in's code may never return, so it runs on threads that nothing has to wait for. */
final class Threads {
  private Threads() {}

  static void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }
}

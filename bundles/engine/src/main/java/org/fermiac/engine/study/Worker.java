package org.fermiac.engine.study;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.fermiac.core.InputException;
import org.fermiac.engine.Engine;

/** The two things that a process started by a {@link Launch} can be asked to do. */
public final class Worker {
  /** Plug-ins may print too, so replies begin with this. */
  static final String REPLY = "fermiac-worker: ";

  static final String READY = "ready";
  static final String DONE = "done";
  static final String REFUSED = "refused ";

  private Worker() {}

  /**
   * Runs each task that is named on standard input, and replies on standard output. When the input
   * ends, its parent has finished or died, and the process ends at once so as to hold no folder.
   */
  public static void serve(Engine engine, Path study) throws InterruptedException {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    BlockingQueue<String> asked = new LinkedBlockingQueue<>();
    Thread listener =
        new Thread(
            () -> {
              try {
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(asked::add);
              } finally {
                Runtime.getRuntime().halt(0);
              }
            },
            "fermiac-worker-input");
    listener.setDaemon(true);
    listener.start();
    try {
      StudyFolder folder = StudyFolder.read(study);
      TaskRunner runner = new TaskRunner(engine, folder);
      out.println("\n" + REPLY + READY);
      while (true) {
        folder.task(asked.take()).ifPresent(runner::run);
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        out.println("\n" + REPLY + DONE);
      }
    } catch (InputException e) {
      out.println("\n" + REPLY + REFUSED + String.valueOf(e.getMessage()).replace('\n', ' '));
    }
  }

  /** Has a further process run each task listed in a file, under the study's limits. */
  public static void supervise(Launch launch, Path study, Path tasks, long mostSeconds)
      throws InterruptedException {
    StudyFolder folder = StudyFolder.read(study);
    try (Supervisor supervisor =
        new Supervisor(launch, folder, folder.grid().limits().within(mostSeconds))) {
      for (StudyFolder.Task task :
          org.fermiac.tables.TextFiles.read(tasks)
              .lines()
              .flatMap(name -> folder.task(name).stream())
              .toList()) {
        supervisor.run(task);
      }
    }
  }
}

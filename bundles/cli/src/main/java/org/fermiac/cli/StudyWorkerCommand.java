package org.fermiac.cli;

import java.nio.file.Path;
import org.fermiac.engine.study.Launch;
import org.fermiac.engine.study.Worker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    hidden = true,
    description = "Run some of a study's repeats. `fermiac study` starts this itself.")
final class StudyWorkerCommand extends Subcommand {
  @Parameters(paramLabel = "DIR")
  Path folder = Path.of("");

  @Option(names = "--tasks", paramLabel = "FILE")
  @Nullable Path tasks;

  @Option(names = "--seconds", paramLabel = "N")
  long seconds = Long.MAX_VALUE;

  @Override
  public Integer call() throws InterruptedException {
    if (tasks == null) {
      Worker.serve(engine(), folder);
      return FAILED;
    }
    fermiac().plugins();
    Worker.supervise(Launch.ofProduct().orElseThrow(), folder, tasks, seconds);
    return DONE;
  }
}

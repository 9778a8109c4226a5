package org.fermiac.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.fermiac.core.InputException;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.study.Execution;
import org.fermiac.engine.study.Studies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Carry on with work that was stopped, or extend a finished run.")
final class ResumeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder of the run, comparison or study.")
  Path folder = Path.of("");

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "A larger total of draws for each chain of a run.")
  @Nullable Integer draws;

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Manifest.Type type = Manifest.read(folder).type();
    if (draws != null && type != Manifest.Type.RUN) {
      throw new InputException(
          "Only a single run can be extended with --draws, not a comparison or a study.");
    }
    if (type == Manifest.Type.STUDY) {
      return StudyCommand.finish(
          new Studies(engine())
              .resume(folder, StudyCommand.execution(Execution.LOCAL, threads, terminal())),
          terminal(),
          json.wanted);
    }
    if (type == Manifest.Type.COMPARISON) {
      return Runs.finish(
          fermiac(), new Comparisons(engine()).resume(folder, threads.count()), json.wanted);
    }
    OptionalInt total = draws == null ? OptionalInt.empty() : OptionalInt.of(draws);
    return Runs.finish(fermiac(), engine().resume(folder, total, threads.count()), json.wanted);
  }
}

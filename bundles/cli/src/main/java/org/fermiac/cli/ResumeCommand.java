package org.fermiac.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.fermiac.core.InputException;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.compare.Comparisons;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Carry on with work that was stopped, or extend a finished run.")
final class ResumeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder of the run or comparison.")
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
    if (Manifest.read(folder).type() == Manifest.Type.COMPARISON) {
      if (draws != null) {
        throw new InputException(
            "A comparison is limited by its budget, so it cannot be extended with --draws.");
      }
      return Runs.finish(
          fermiac(), new Comparisons(engine()).resume(folder, threads.count()), json.wanted);
    }
    OptionalInt total = draws == null ? OptionalInt.empty() : OptionalInt.of(draws);
    return Runs.finish(fermiac(), engine().resume(folder, total, threads.count()), json.wanted);
  }
}

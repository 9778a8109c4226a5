package org.fermiac.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.engine.Manifest;
import org.fermiac.engine.RunRecord;
import org.fermiac.engine.compare.Comparisons;
import org.fermiac.engine.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Summarise and diagnose a stored run, or other programs' files of draws.")
final class SummaryCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "The folder of a run, comparison or study, or files of draws. Several files make several chains.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--burn-in",
      paramLabel = "FRACTION",
      description = "The share to discard from the start of each chain. Default: none.")
  double burnIn;

  @Option(
      names = "--estimate",
      paramLabel = "EXPR",
      description = "An expression of the variables to summarise too. Repeatable.")
  List<String> estimates = new ArrayList<>();

  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Path first = paths.get(0);
    if (paths.size() == 1
        && Manifest.isIn(first)
        && Manifest.read(first).type() != Manifest.Type.RUN) {
      if (burnIn != 0 || !estimates.isEmpty()) {
        throw new InputException(
            "--burn-in and --estimate apply to one run. Name one of the run folders inside "
                + first
                + ".");
      }
      if (Manifest.read(first).type() == Manifest.Type.STUDY) {
        StudyText.print(Study.open(first), terminal(), json.wanted);
      } else {
        Runs.print(Comparisons.open(first), terminal(), json.wanted);
      }
      return DONE;
    }
    RunRecord record = engine().open(paths).withBurnIn(burnIn);
    if (!estimates.isEmpty()) {
      record =
          record.withEstimates(
              Stream.concat(record.estimates().stream(), estimates.stream()).distinct().toList());
    }
    Runs.print(engine().summarise(record, true, threads.count()), terminal(), json.wanted);
    return DONE;
  }
}

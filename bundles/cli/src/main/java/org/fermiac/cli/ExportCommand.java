package org.fermiac.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.engine.CommonJson;
import org.fermiac.engine.Registered;
import org.fermiac.engine.json.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a run's draws in another program's format.")
final class ExportCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "A run's folder, or files of draws to convert.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "One of the formats below.")
  String format = "";

  @Option(
      names = "--to",
      paramLabel = "PATH",
      required = true,
      description = "The file to write. A format with several files makes their names from it.")
  Path to = Path.of("");

  @Option(
      names = "--burn-in",
      paramLabel = "FRACTION",
      description = "The share to discard from the start of each chain. Default: none.")
  double burnIn;

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() throws IOException {
    for (Path source : paths) {
      if (Files.exists(source) && Files.exists(to) && Files.isSameFile(source, to)) {
        throw new InputException(to + " is what is being exported. Give --to another path.");
      }
    }
    List<Finding> findings = engine().export(engine().open(paths).withBurnIn(burnIn), format, to);
    if (json.wanted) {
      JsonOption.print(new JsonObject().put("findings", CommonJson.toJson(findings)), terminal());
      return DONE;
    }
    for (Finding finding : findings) {
      if (finding.severity() == Finding.Severity.INFO) {
        terminal().out().println(Terminal.printable(finding.message()));
      } else {
        terminal().warn(finding.message());
      }
    }
    return DONE;
  }

  @Override
  void addToHelp() {
    TextTable table = new TextTable(2);
    catalog().all(DrawsFormat.class).stream()
        .map(Registered::service)
        .filter(DrawsFormat::canWrite)
        .forEach(
            format -> table.row("  " + format.descriptor().id(), format.descriptor().summary()));
    terminal().out().println("\nFormats:");
    table.print(terminal().out());
  }
}

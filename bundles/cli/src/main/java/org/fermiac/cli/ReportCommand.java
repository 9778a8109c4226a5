package org.fermiac.cli;

import java.nio.file.Path;
import org.fermiac.engine.json.JsonObject;
import org.fermiac.reports.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Make a page or a PDF of a run, comparison or study, with its tables as CSV and LaTeX.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder of the run, comparison or study.")
  Path folder = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description = "The report, ending in .html or .pdf. Its tables go in a folder beside it.")
  Path to = Path.of("");

  @Mixin JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    // Figures are painted off screen, and a display that cannot be reached must not stop that.
    System.setProperty("java.awt.headless", "true");
    Path tables = Reports.write(engine(), folder, to);
    if (json.wanted) {
      JsonOption.print(new JsonObject().put("report", to).put("tables", tables), terminal());
    } else {
      terminal()
          .out()
          .println(
              Terminal.printable(
                  "Wrote " + to + ", and its tables as CSV and LaTeX in " + tables + "."));
    }
    return DONE;
  }
}

package org.fermiac.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermiac.core.InputException;
import org.fermiac.engine.Engine;
import org.fermiac.engine.Failures;
import org.fermiac.engine.Manifest;
import org.fermiac.tables.TableFormat;

/** Writes the report of a folder. It reads what is stored, and executes no model. */
public final class Reports {
  private Reports() {}

  /**
   * Writes a report as HTML or PDF, by the ending of its name.
   *
   * @return the folder beside it that holds each table as CSV and as LaTeX
   * @throws InputException if the folder cannot be read or the report cannot be written
   */
  public static Path write(Engine engine, Path folder, Path to) {
    Matcher name =
        Pattern.compile("(?is)(.*)\\.(html?|pdf)").matcher(String.valueOf(to.getFileName()));
    if (!name.matches()) {
      throw new InputException(to + " should end in .html or .pdf, which says what to write.");
    }
    Manifest manifest = Manifest.read(folder);
    Document document =
        switch (manifest.type()) {
          case RUN -> RunReport.of(engine, manifest);
          case COMPARISON -> ComparisonReport.of(manifest);
          case STUDY -> StudyReport.of(manifest);
        };
    Path tables = to.resolveSibling(name.group(1) + "-tables");
    try {
      byte[] report =
          name.group(2).equalsIgnoreCase("pdf")
              ? PdfWriter.write(document)
              : HtmlWriter.write(document);
      Files.createDirectories(tables);
      Files.write(to, report);
      for (Block block : document.blocks()) {
        if (block instanceof Block.Grid table && !table.name().isEmpty()) {
          write(TableFormat.CSV, table.data(), tables.resolve(table.name() + ".csv"));
          write(TableFormat.LATEX, table.shown(), tables.resolve(table.name() + ".tex"));
        }
      }
    } catch (IOException e) {
      throw Failures.ofFile("write", to, e);
    }
    return tables;
  }

  private static void write(TableFormat format, List<List<String>> rows, Path file)
      throws IOException {
    if (!rows.isEmpty()) {
      Files.writeString(file, format.table(rows.get(0), rows.subList(1, rows.size())));
    }
  }
}

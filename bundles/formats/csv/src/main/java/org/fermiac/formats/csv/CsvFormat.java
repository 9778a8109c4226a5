package org.fermiac.formats.csv;

import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fermiac.core.Descriptor;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.Finding;
import org.fermiac.core.Run;
import org.fermiac.draws.Dialect;
import org.fermiac.draws.ExportFiles;
import org.fermiac.draws.StatisticColumns;
import org.fermiac.draws.TableImport;
import org.osgi.service.component.annotations.Component;

/** Any table with a row for each draw and a column for each variable. */
@Component
@ServiceProvider(DrawsFormat.class)
public final class CsvFormat implements DrawsFormat {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "csv", "Plain table", "A row for each draw, with or without chain and draw columns.")
        .withRank(-100);
  }

  /** It is asked last, and takes what is left, so that the user hears why a file is no table. */
  @Override
  public boolean recognises(List<Path> files) {
    return true;
  }

  @Override
  public void read(List<Path> files, DrawsSink sink) {
    TableImport.read(files, () -> new Dialect() {}, sink);
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public List<Finding> write(Run run, Path to) throws IOException {
    try (ExportFiles files = new ExportFiles()) {
      try (Writer out = files.text(Files.isDirectory(to) ? to.resolve("draws.csv") : to)) {
        new CsvWriter(run, out).write();
      }
      return files.commit(caveats(run));
    }
  }

  private static List<Finding> caveats(Run run) {
    return switch (run.kind()) {
      case WEIGHTED ->
          List.of(
              Finding.info(
                  "The draws are weighted: the column "
                      + StatisticColumns.LOG_WEIGHT
                      + " holds the log of each weight. A plain mean of the rows would be wrong."));
      case POINT_ESTIMATE ->
          List.of(
              Finding.warning(
                  "The rows are the path of an optimiser, and each chain ends at its estimate."));
      default -> List.of();
    };
  }
}

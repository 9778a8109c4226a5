package org.fermiac.formats.phylogenetics;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fermiac.core.DrawsFormat;
import org.fermiac.core.DrawsSink;
import org.fermiac.core.InputException;
import org.fermiac.draws.Dialect;
import org.fermiac.draws.TableImport;
import org.fermiac.tables.TableReader;

/** A tab-separated log whose first column counts the states of one chain. */
abstract class TraceLog implements DrawsFormat {
  private static final int ROWS_JUDGED = 5;

  private final Set<String> counterNames;

  TraceLog(String... counterNames) {
    this.counterNames = Set.of(counterNames);
  }

  @Override
  public final boolean recognises(List<Path> files) {
    return files.stream().allMatch(this::isLog);
  }

  @Override
  public final void read(List<Path> files, DrawsSink sink) {
    Dialect log =
        new Dialect() {
          @Override
          public boolean startsWithCounter() {
            return true;
          }
        };
    TableImport.read(files, () -> log, sink);
  }

  /** A variable may be called "state" too, but it will not rise in whole steps. */
  private boolean isLog(Path file) {
    try (TableReader rows = TableReader.open(file)) {
      if (rows.names().size() < 2
          || !counterNames.contains(rows.names().get(0).toLowerCase(Locale.ROOT))) {
        return false;
      }
      double last = -1;
      for (int row = 0; row < ROWS_JUDGED && rows.next(); row++) {
        double state = rows.number(0);
        if (state != Math.rint(state) || state <= last) {
          return false;
        }
        last = state;
      }
      return true;
    } catch (InputException e) {
      // The reader of plain tables will meet the same fault, and report it.
      return false;
    }
  }
}

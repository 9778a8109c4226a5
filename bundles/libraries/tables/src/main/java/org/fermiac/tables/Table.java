package org.fermiac.tables;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;

/** A data file in memory, read by {@link TableReader}. It is immutable and has at least one row. */
public final class Table {
  private static final int NAMES_SHOWN = 12;
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(grand )?(totals?|sum|summe|gesamt|totale|totaal|suma|итого|合计|合計):?");

  private final String source;
  private final long[] lines;
  private final List<DataColumn> columns = new ArrayList<>();
  private final List<String> rowNames = new ArrayList<>();
  private final List<String> notes;

  private Table(TableReader rows) {
    source = rows.source();
    List<DataColumn.Cells> cells =
        rows.names().stream().map(name -> new DataColumn.Cells()).toList();
    LongStream.Builder rowLines = LongStream.builder();
    while (rows.next()) {
      rowLines.add(rows.line());
      if (rows.hasRowNames()) {
        rowNames.add(rows.rowName());
      }
      for (int i = 0; i < cells.size(); i++) {
        cells.get(i).add(rows.text(i), rows.tryNumber(i));
      }
    }
    lines = rowLines.build().toArray();
    if (lines.length == 0) {
      throw new InputException(source + " has a header but no rows.");
    }
    for (int i = 0; i < cells.size(); i++) {
      if (rows.isNamed(i) || !cells.get(i).isBlank()) {
        columns.add(new DataColumn(source, rows.names().get(i), lines, cells.get(i)));
      }
    }
    notes = rows.notes();
    if (lastRowSaysTotal() && cells.stream().anyMatch(DataColumn.Cells::endsWithSum)) {
      throw error(size() - 1, "this row holds totals, which would be taken for data. Delete it.");
    }
  }

  /** Reads delimited text or the first sheet of an .xlsx workbook. */
  public static Table read(Path file) {
    TextFiles.requireFitsInMemory(file);
    try (TableReader rows = TableReader.open(file, comment -> {}, false, List.of())) {
      return new Table(rows);
    }
  }

  /** What messages call the file. */
  public String source() {
    return source;
  }

  /** The number of rows. */
  public int size() {
    return lines.length;
  }

  /** The columns in the file's order, without any row names. */
  public List<DataColumn> columns() {
    return List.copyOf(columns);
  }

  /** The columns' names, as in {@link TableReader#names}. */
  public List<String> names() {
    return columns.stream().map(DataColumn::name).toList();
  }

  /** The cells of a first column that has no name, as R and pandas write; empty without one. */
  public List<String> rowNames() {
    return List.copyOf(rowNames);
  }

  /** The column with this name, or else the only one that has it in another letter case. */
  public Optional<DataColumn> find(String name) {
    String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    List<DataColumn> alike =
        columns.stream().filter(c -> fold(c.name()).equals(fold(wanted))).toList();
    Optional<DataColumn> exact = alike.stream().filter(c -> c.name().equals(wanted)).findFirst();
    if (exact.isEmpty() && alike.size() > 1) {
      throw new InputException(
          source
              + ": "
              + Messages.quote(name)
              + " could be any of the columns "
              + listed(alike)
              + ". Type it in the letter case of the one you mean.");
    }
    return exact.or(() -> alike.stream().findFirst());
  }

  /** As {@link #find}, but a name that no column has is refused, with the nearest suggested. */
  public DataColumn column(String name) {
    return find(name).orElseThrow(() -> noSuchColumn(name));
  }

  /** An error that names the file and the row's line, and then {@code problem}. */
  public InputException error(int row, String problem) {
    return new InputException(Messages.place(source, lines[row]) + ": " + problem);
  }

  /** What was guessed or left out, as sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  private InputException noSuchColumn(String name) {
    String suggestion =
        Names.nearest(name, names())
            .map(n -> " Did you mean " + Messages.quote(n) + "?")
            .orElse("");
    return new InputException(
        source
            + " has no column "
            + Messages.quote(name)
            + "."
            + suggestion
            + " Its columns are "
            + listed(columns)
            + ".");
  }

  private boolean lastRowSaysTotal() {
    int last = size() - 1;
    return (!rowNames.isEmpty() && TOTAL.matcher(rowNames.get(last)).matches())
        || columns.stream().anyMatch(column -> TOTAL.matcher(column.text(last)).matches());
  }

  private static String listed(List<DataColumn> columns) {
    String more =
        columns.size() > NAMES_SHOWN ? " and " + (columns.size() - NAMES_SHOWN) + " more" : "";
    return columns.stream()
        .limit(NAMES_SHOWN)
        .map(column -> Messages.quote(column.name()))
        .collect(Collectors.joining(", ", "", more));
  }

  private static String fold(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}

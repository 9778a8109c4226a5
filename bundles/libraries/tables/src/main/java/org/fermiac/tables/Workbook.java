package org.fermiac.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fermiac.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Presents a sheet of an .xlsx workbook as CSV, a line for each row, so that it is read like any
 * other table. A formula gives the value that was saved with it; none is evaluated.
 */
final class Workbook extends Utf8Stream {
  private static final int EXCEL_ROWS = 1 << 20;
  private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
  private static final Pattern DATE_FIELD = Pattern.compile("[dyDY]");

  private final String name;
  private final Iterator<Row> rows;
  private int linesWritten;
  private int width;

  private Workbook(String name, ReadableWorkbook book, Iterator<Row> rows) {
    super(book);
    this.name = name;
    this.rows = rows;
  }

  static boolean isZip(byte[] head) {
    return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
  }

  /** The first visible sheet with a number in it, so that a cover sheet is passed over. */
  static Source source(Path file) {
    String name = TextFiles.name(file);
    try {
      WorkbookLimits.check(file, name);
      try (ReadableWorkbook book = open(file)) {
        List<Sheet> sheets = book.getSheets().filter(Workbook::isVisible).toList();
        Optional<Sheet> numeric = firstWith(sheets, cell -> NumberStyle.isNumber(text(cell)));
        Sheet sheet =
            (numeric.isPresent() ? numeric : firstWith(sheets, cell -> !text(cell).isEmpty()))
                .orElseThrow(() -> new InputException(name + " is empty. It should hold a table."));
        String note = name + ": only the sheet " + Messages.quote(sheet.getName()) + " was read.";
        int index = sheet.getIndex();
        return new Source(
            name,
            () -> stream(file, name, index),
            List.of(Separator.COMMA),
            sheets.size() > 1 ? List.of(note) : List.of());
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  @Override
  String nextText() {
    try {
      return rows.hasNext() ? line(rows.next()) : "";
    } catch (RuntimeException e) {
      throw damaged(name, e);
    }
  }

  private String line(Row row) {
    if (row.getRowNum() > EXCEL_ROWS) {
      throw new IllegalStateException("A row lies outside the sheet");
    }
    int skipped = Math.max(0, row.getRowNum() - 1 - linesWritten);
    linesWritten += skipped + 1;
    // A sheet leaves out the empty cells that end a row.
    width = Math.max(width, row.getCellCount());
    StringBuilder line = new StringBuilder("\n".repeat(skipped));
    for (int i = 0; i < width; i++) {
      String text =
          i < row.getCellCount() ? row.getOptionalCell(i).map(Workbook::text).orElse("") : "";
      text = text.replace('\n', ' ').replace('\r', ' ');
      boolean comment = i == 0 && text.startsWith("# ");
      line.append(i == 0 ? "" : ",")
          .append(comment ? text : '"' + text.replace("\"", "\"\"") + '"');
    }
    return line.append('\n').toString();
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof Boolean truth) {
      return truth.toString();
    }
    if (cell.getValue() instanceof Number && isDate(cell.getDataFormatString())) {
      LocalDateTime time = cell.asDate();
      return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }
    return cell.getRawValue() == null ? "" : cell.getRawValue();
  }

  private static boolean isDate(@Nullable String format) {
    return format != null
        && DATE_FIELD.matcher(FORMAT_LITERALS.matcher(format).replaceAll("")).find();
  }

  private static InputStream stream(Path file, String name, int sheet) throws IOException {
    ReadableWorkbook book = open(file);
    try {
      return new Workbook(name, book, book.getSheet(sheet).orElseThrow().openStream().iterator());
    } catch (IOException | RuntimeException e) {
      book.close();
      throw damaged(name, e);
    }
  }

  private static ReadableWorkbook open(Path file) throws IOException {
    // Styles tell dates from numbers, but the library fails if it is asked for them and finds none.
    try (ZipFile zip = new ZipFile(file.toFile())) {
      boolean styled = zip.getEntry("xl/styles.xml") != null;
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, false));
    }
  }

  private static boolean isVisible(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.VISIBLE;
  }

  private static Optional<Sheet> firstWith(List<Sheet> sheets, Predicate<Cell> wanted)
      throws IOException {
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.flatMap(Row::stream).filter(Objects::nonNull).anyMatch(wanted)) {
          return Optional.of(sheet);
        }
      }
    }
    return Optional.empty();
  }

  /** The library reports a damaged workbook through many kinds of unchecked exception. */
  private static InputException damaged(String name, Exception cause) {
    return cause instanceof InputException clear
        ? clear
        : new InputException(
            name + " is a damaged workbook or another kind of archive. Save it as .xlsx or CSV.",
            cause);
  }
}

package org.fermiac.stan.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Table;

/**
 * A table whose columns name the variables. A column may end early; the columns of a matrix are
 * named {@code x.1} or {@code x[1]}; and text is numbered from 1, in sorted order, where integers
 * are wanted.
 */
final class Columns implements Data {
  private static final Pattern NUMBERED = Pattern.compile("(.+?)(?:\\.(\\d{1,6})|\\[(\\d{1,6})])");

  private final Table table;
  private final Map<String, TreeMap<Integer, DataColumn>> variables = new LinkedHashMap<>();
  private final List<String> notes;

  Columns(Table table) {
    this.table = table;
    notes = new ArrayList<>(table.notes());
    for (DataColumn column : table.columns()) {
      Matcher numbered = NUMBERED.matcher(column.name());
      boolean part = numbered.matches() && !table.names().contains(numbered.group(1));
      variables
          .computeIfAbsent(part ? numbered.group(1) : column.name(), unused -> new TreeMap<>())
          .putIfAbsent(
              part ? Integer.parseInt(numbered.group(numbered.group(2) == null ? 3 : 2)) : 1,
              column);
    }
  }

  @Override
  public String source() {
    return table.source();
  }

  @Override
  public Set<String> names() {
    return variables.keySet();
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  private List<DataColumn> columns(String name) {
    return List.copyOf(requireNonNull(variables.get(name)).values());
  }

  /** Only empty cells end a column: one that says NA is a missing value, and is refused. */
  private static int length(DataColumn column) {
    int length = column.size();
    while (length > 0 && column.text(length - 1).isEmpty()) {
      length--;
    }
    return length;
  }

  @Override
  public OptionalInt impliedSize(String name, int dimension) {
    return OptionalInt.of(dimension == 0 ? length(columns(name).get(0)) : columns(name).size());
  }

  @Override
  public OptionalInt impliedGroups(String name) {
    DataColumn column = columns(name).get(0);
    return column.isNumeric()
        ? IntStream.range(0, length(column)).map(row -> (int) column.number(row)).max()
        : OptionalInt.of(column.levels().size());
  }

  @Override
  public double[] read(Wanted wanted) {
    List<DataColumn> columns = columns(wanted.variable());
    List<Integer> sizes = wanted.sizes();
    int width = sizes.size() == 2 ? sizes.get(1) : 1;
    if (sizes.size() > 2 || !wanted.path().isEmpty()) {
      throw new InputException(
          source()
              + ": a table cannot hold "
              + wanted.variable()
              + ", which has more than rows and columns. Use JSON.");
    } else if (columns.size() != width) {
      throw new InputException(
          source()
              + ": "
              + wanted.variable()
              + " has "
              + columns.size()
              + " columns, but is declared "
              + Wanted.describe(sizes)
              + ". Name the columns of a matrix "
              + wanted.variable()
              + ".1, "
              + wanted.variable()
              + ".2 and so on.");
    }
    int height = sizes.isEmpty() ? 1 : sizes.get(0);
    double[] values = new double[height * width];
    for (int j = 0; j < width; j++) {
      double[] cells = cells(columns.get(j), wanted.integers());
      boolean repeatedScalar = sizes.isEmpty() && Arrays.stream(cells).distinct().count() == 1;
      if (cells.length != height && !repeatedScalar) {
        throw new InputException(
            source()
                + ": the column \""
                + columns.get(j).name()
                + "\" has "
                + cells.length
                + " values, but "
                + wanted.variable()
                + " is declared "
                + (sizes.isEmpty() ? "as " : "")
                + Wanted.describe(sizes)
                + ".");
      }
      for (int i = 0; i < height; i++) {
        values[i * width + j] = cells[i];
      }
    }
    return values;
  }

  private double[] cells(DataColumn column, boolean integers) {
    Map<String, Integer> codes = new TreeMap<>();
    // A column that is partly numbers has a slip in it, not labels.
    if (integers
        && !column.isNumeric()
        && column.levels().stream().noneMatch(level -> level.matches("[-+]?\\d+"))) {
      column.levels().stream().sorted().forEach(level -> codes.put(level, codes.size() + 1));
      notes.add(
          source()
              + ": the labels in \""
              + column.name()
              + "\" are numbered from 1 in this order: "
              + Names.list(codes.keySet())
              + ".");
    }
    double[] cells = new double[length(column)];
    for (int row = 0; row < cells.length; row++) {
      if (column.isMissing(row)) {
        throw column.error(
            row,
            "the value is missing. Stan data has no missing values: fill it in, or remove the row.");
      }
      Integer code = codes.get(column.text(row));
      cells[row] = code == null ? column.number(row) : code;
    }
    return cells;
  }
}

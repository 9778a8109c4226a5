package org.fermiac.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;

/** One column of a {@link Table}, whose cells can be taken as text or as numbers. */
public final class DataColumn {
  private final String source;
  private final String name;
  private final long[] lines;
  private final Cells cells;

  DataColumn(String source, String name, long[] lines, Cells cells) {
    this.source = source;
    this.name = name;
    this.lines = lines;
    this.cells = cells;
  }

  /** The name as the file spells it. */
  public String name() {
    return name;
  }

  /** The number of rows. */
  public int size() {
    return lines.length;
  }

  /** A cell without quotes or padding. Rows count from 0. */
  public String text(int row) {
    return cells.text.substring(row == 0 ? 0 : cells.ends[row - 1], cells.ends[row]);
  }

  /** Whether a cell is empty, or says {@code NA}, {@code NaN} or the like. */
  public boolean isMissing(int row) {
    return cells.parsed.get(row) ? Double.isNaN(cells.values[row]) : Numbers.isMissing(text(row));
  }

  /**
   * Whether at least half of the cells that are present hold numbers. A slip in such a column is
   * reported by {@link #number}, where taking the column as text would hide it.
   */
  public boolean isNumeric() {
    int balance = 0;
    for (int row = 0; row < size(); row++) {
      if (!isMissing(row)) {
        balance += cells.parsed.get(row) || NumberStyle.isNumber(text(row)) ? 1 : -1;
      }
    }
    return balance >= 0;
  }

  /** A cell's value, which may be infinite; NaN where it is missing. Text is refused. */
  public double number(int row) {
    if (cells.parsed.get(row) || isMissing(row)) {
      return cells.values[row];
    }
    throw error(row, NumberStyle.problem(text(row)));
  }

  /** Every cell's value. A cell that is not a finite number is refused. */
  public double[] numbers() {
    for (int row = 0; row < size(); row++) {
      if (!Double.isFinite(number(row))) {
        String problem =
            isMissing(row)
                ? NumberStyle.problem(text(row))
                : Messages.quote(text(row)) + " is not a finite number.";
        throw error(row, problem);
      }
    }
    return Arrays.copyOf(cells.values, size());
  }

  /** The distinct texts of the cells that are present, in order of first appearance. */
  public List<String> levels() {
    return IntStream.range(0, size())
        .filter(row -> !isMissing(row))
        .mapToObj(this::text)
        .distinct()
        .toList();
  }

  /** A cell's text as messages show it: in quotes, short, and on one line. */
  public String quoted(int row) {
    return Messages.quote(text(row));
  }

  /** An error that names the file, the row's line and this column, and then {@code problem}. */
  public InputException error(int row, String problem) {
    return new InputException(Messages.place(source, lines[row], name) + ": " + problem);
  }

  /** The cells of a column, packed: a string for each would take several times the memory. */
  static final class Cells {
    private final StringBuilder text = new StringBuilder();
    private final BitSet parsed = new BitSet();
    private int[] ends = new int[4];
    private double[] values = new double[4];
    private int size;

    void add(String cell, OptionalDouble value) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, size + size / 2);
        values = Arrays.copyOf(values, ends.length);
      }
      ends[size] = text.append(cell).length();
      parsed.set(size, value.isPresent());
      values[size++] = value.orElse(Double.NaN);
    }

    boolean isBlank() {
      return text.isEmpty();
    }

    /** Whether the last value is the sum of at least two above it, to a spreadsheet's rounding. */
    boolean endsWithSum() {
      double sum = Arrays.stream(values, 0, size - 1).filter(Double::isFinite).sum();
      return size > 2 && sum != 0 && Math.abs(values[size - 1] - sum) <= 1e-4 * Math.abs(sum);
    }
  }
}

package org.fermiac.tables;

import java.util.ArrayList;
import java.util.List;

/**
 * One of a file's first lines, split with a trial separator.
 *
 * @param commentAbove the fields of the comment on the line before, if there is one
 * @param filled the number of cells up to the last that holds something
 * @param numbers for each of the first cells, whether it is a number
 */
record SampleLine(
    long line,
    List<String> cells,
    int filled,
    List<Boolean> numbers,
    boolean startsQuoted,
    boolean afterBlank,
    List<String> commentAbove) {
  /** Enough cells to tell names from numbers, however wide the table is. */
  private static final int JUDGED_CELLS = 64;

  static SampleLine of(RecordScanner record, boolean afterBlank, List<String> commentAbove) {
    List<String> cells = record.texts();
    List<Boolean> numbers = cells.stream().limit(JUDGED_CELLS).map(NumberStyle::isNumber).toList();
    return new SampleLine(
        record.line(),
        cells,
        record.filled(),
        numbers,
        record.isQuoted(0),
        afterBlank,
        commentAbove);
  }

  boolean fits(int width) {
    return filled <= width && width <= cells.size();
  }

  long numberCount() {
    return numbers.stream().filter(number -> number).count();
  }

  boolean hasNumbers() {
    return numbers.contains(true);
  }

  boolean isAllNumbers() {
    for (int i = 0; i < numbers.size(); i++) {
      if (!numbers.get(i) && !Numbers.isMissing(cells.get(i))) {
        return false;
      }
    }
    return hasNumbers();
  }

  /** Whether it has numbers wherever the other line has. */
  boolean resembles(SampleLine other) {
    for (int i = 0; i < Math.min(numbers.size(), other.numbers.size()); i++) {
      if (other.numbers.get(i) && !numbers.get(i) && !Numbers.isMissing(cells.get(i))) {
        return false;
      }
    }
    return hasNumbers();
  }

  /** Whether it is 0, 1, 2, …, which is how pandas heads columns that have no names. */
  boolean countsFromZero() {
    int first = cells.get(0).isEmpty() ? 1 : 0;
    for (int i = first; i < filled; i++) {
      if (!cells.get(i).equals(Integer.toString(i - first))) {
        return false;
      }
    }
    return filled > 1;
  }

  /** The first cell does not count: it is empty above row names. */
  long namedCells() {
    return cells.stream().skip(1).filter(cell -> !cell.isEmpty()).count();
  }

  /** The cells as names, with an unquoted {@code beta[1,2]} put together again. */
  List<String> names(Separator separator) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    long depth = 0;
    for (String cell : cells.subList(0, filled)) {
      name.append(cell);
      depth +=
          cell.chars().map(c -> c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0).sum();
      if (depth > 0) {
        name.append((char) separator.symbol);
      } else {
        names.add(name.toString());
        name.setLength(0);
        depth = 0;
      }
    }
    return depth > 0 ? cells.subList(0, filled) : names;
  }
}

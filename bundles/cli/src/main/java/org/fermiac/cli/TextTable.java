package org.fermiac.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Columns of text for a terminal. Columns of words align left, and those of numbers right. */
final class TextTable {
  private final int leftAligned;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first {@code leftAligned} columns hold words. */
  TextTable(int leftAligned) {
    this.leftAligned = leftAligned;
  }

  TextTable row(String... cells) {
    return row(List.of(cells));
  }

  TextTable row(List<String> cells) {
    rows.add(cells.stream().map(cell -> Terminal.printable(cell).replace('\n', ' ')).toList());
    return this;
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - width(row.get(i)));
        line.append(i < leftAligned ? "" : padding).append(row.get(i));
        line.append(i < leftAligned ? padding : "").append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** A combining accent takes no cell, and a Chinese, Japanese or Korean character takes two. */
  private static int width(String text) {
    return text.codePoints().map(WCWidth::wcwidth).sum();
  }
}

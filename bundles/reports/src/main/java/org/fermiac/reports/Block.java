package org.fermiac.reports;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.ui.Figure;

/** One part of a report. All text is plain; each writer escapes it in its own way. */
sealed interface Block {
  /** How a stretch of text is set. */
  enum Style {
    TITLE,
    HEADING,
    VERDICT,
    PLAIN,
    NOTE,
    CODE
  }

  record Text(Style style, String text) implements Block {}

  /** A figure, drawn only when it is written, so that a long report holds one at a time. */
  record Chart(String caption, Supplier<Figure> figure) implements Block {
    static final int WIDTH = 800;

    static int heightOf(Figure drawn) {
      return Math.max(380, drawn.minimumSize().height);
    }
  }

  /**
   * A table. Its first row is the header.
   *
   * @param name names its CSV and LaTeX files; empty text if it is to have none
   * @param shown rounded for reading; empty if it is only for the files
   * @param data the same at full precision, with each end of an interval in a column of its own
   */
  record Grid(String name, List<List<String>> shown, List<List<String>> data) implements Block {
    /** The shown table as several of at most so many columns, each beginning with the first. */
    List<List<List<String>>> inParts(int mostColumns) {
      if (shown.isEmpty()) {
        return List.of();
      }
      int others = shown.get(0).size() - 1;
      int parts = Math.max(1, (others + mostColumns - 2) / (mostColumns - 1));
      return IntStream.range(0, parts)
          .mapToObj(
              part ->
                  shown.stream()
                      .map(
                          row ->
                              Stream.concat(
                                      Stream.of(row.get(0)),
                                      row
                                          .subList(
                                              1 + part * others / parts,
                                              1 + (part + 1) * others / parts)
                                          .stream())
                                  .toList())
                      .toList())
          .toList();
    }
  }
}

package org.fermiac.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ways to write a table of text so that every cell stays text in the program that opens it. */
public enum TableFormat {
  /** Comma-separated, with an apostrophe before any cell that a spreadsheet would evaluate. */
  CSV,
  /** Tab-separated, as for the clipboard, and guarded like {@link #CSV}. */
  TSV,
  /** A GitHub-flavoured pipe table. */
  MARKDOWN,
  /** A {@code tabular} environment that needs no package. */
  LATEX,
  /** A {@code table} element. Its escaping is also safe in a quoted attribute, and in XML. */
  HTML;

  private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[#\\s`]|\\s$");
  private static final Pattern MARKDOWN_SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|&~$]");
  private static final Pattern CONTROL = Pattern.compile("\r\n|\\p{Cc}");
  private static final Pattern FIGURE = Pattern.compile("[<>≈]? ?[+\\-−]?\\.?\\d.*");

  /** One cell, or any other text, as this format must have it. */
  public String escape(String text) {
    return switch (this) {
      case CSV, TSV -> quoted(guarded(text));
      case MARKDOWN -> MARKDOWN_SPECIAL.matcher(oneLine(text)).replaceAll("\\\\$0");
      case LATEX ->
          oneLine(text).codePoints().mapToObj(TableFormat::latex).collect(Collectors.joining());
      case HTML -> text.codePoints().mapToObj(TableFormat::html).collect(Collectors.joining());
    };
  }

  /** One row of the body, escaped, with its line end. */
  public String row(List<String> cells) {
    return switch (this) {
      case CSV -> joined(cells, "", ",", "\n");
      case TSV -> joined(cells, "", "\t", "\n");
      case MARKDOWN -> joined(cells, "| ", " | ", " |\n");
      case LATEX -> joined(cells, "", " & ", " \\\\\n");
      case HTML -> joined(cells, "<tr><td>", "</td><td>", "</td></tr>\n");
    };
  }

  /** A whole table. In Markdown and LaTeX, columns of figures are aligned to the right. */
  public String table(List<String> header, List<List<String>> rows) {
    String body = rows.stream().map(this::row).collect(Collectors.joining());
    return switch (this) {
      case CSV, TSV -> row(header) + body;
      case MARKDOWN ->
          row(header) + "|" + alignments(header, rows, " --- |", " ---: |") + "\n" + body;
      case LATEX ->
          "\\begin{tabular}{"
              + alignments(header, rows, "l", "r")
              + "}\n\\hline\n"
              + row(header)
              + "\\hline\n"
              + body
              + "\\hline\n\\end{tabular}\n";
      case HTML ->
          joined(header, "<table>\n<thead>\n<tr><th>", "</th><th>", "</th></tr>\n</thead>\n")
              + "<tbody>\n"
              + body
              + "</tbody>\n</table>\n";
    };
  }

  /** Undoes the guard against formulas, so that text survives export and import. */
  static String withoutGuard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  private String joined(List<String> cells, String before, String between, String after) {
    return cells.stream().map(this::escape).collect(Collectors.joining(between, before, after));
  }

  private static String alignments(
      List<String> header, List<List<String>> rows, String left, String right) {
    return IntStream.range(0, header.size())
        .mapToObj(column -> holdsFigures(rows, column) ? right : left)
        .collect(Collectors.joining());
  }

  private static boolean holdsFigures(List<List<String>> rows, int column) {
    return 2
            * rows.stream()
                .filter(row -> column < row.size() && FIGURE.matcher(row.get(column)).matches())
                .count()
        > rows.size();
  }

  private static String guarded(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && text.length() > 1;
    return formula && Numbers.parse(text).isEmpty() ? "'" + text : text;
  }

  private static String quoted(String text) {
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  private static String latex(int c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      // At the start of a row, these would be taken as arguments of the line break before.
      case '[', '*' -> "{" + Character.toString(c) + "}";
      case '−' -> "$-$";
      case '±' -> "$\\pm$";
      case '×' -> "$\\times$";
      case '≈' -> "$\\approx$";
      case '≤' -> "$\\le$";
      case '≥' -> "$\\ge$";
      case '∞' -> "$\\infty$";
      default -> Character.toString(c);
    };
  }

  private static String html(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      case '\n', '\t' -> Character.toString(c);
      default -> Character.isISOControl(c) ? " " : Character.toString(c);
    };
  }
}

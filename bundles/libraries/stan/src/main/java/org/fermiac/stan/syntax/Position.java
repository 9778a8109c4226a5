package org.fermiac.stan.syntax;

/** A stretch of a source, in characters. */
public record Position(Source source, int offset, int length) {
  private static final int WIDEST_EXCERPT = 160;

  /** The line, from 1. */
  public int line() {
    return 1 + (int) source.text().chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** The column, from 1. */
  public int column() {
    return offset - lineStart() + 1;
  }

  /** The message with file, line and column before it, and the marked source line below. */
  public String describe(String message) {
    String text = source.text();
    int lineEnd = text.indexOf('\n', offset);
    int from = Math.max(lineStart(), offset - WIDEST_EXCERPT / 2);
    int to = Math.min(lineEnd < 0 ? text.length() : lineEnd, from + WIDEST_EXCERPT);
    String excerpt = text.substring(from, to).replaceAll("\\p{Cntrl}", " ").stripTrailing();
    String marker =
        " ".repeat(offset - from) + "^".repeat(Math.max(1, Math.min(length, to - offset)));
    return this + ": " + message + "\n  " + excerpt + "\n  " + marker;
  }

  /** An error at this place, to be thrown. */
  public ProgramException error(String message) {
    return new ProgramException(this, message);
  }

  private int lineStart() {
    return source.text().lastIndexOf('\n', offset - 1) + 1;
  }

  @Override
  public String toString() {
    return source.name() + ", line " + line() + ", column " + column();
  }
}

package org.fermiac.tables;

/** The phrases that messages about tables share. */
final class Messages {
  private static final int LONGEST_QUOTE = 60;

  private Messages() {}

  /** A user's text in quotes, short and on one line, with nothing that a terminal would obey. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  static String place(String source, long line) {
    return source + ", line " + line;
  }

  static String place(String source, long line, String column) {
    return place(source, line) + ", column " + quote(column);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

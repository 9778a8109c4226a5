package org.fermiac.targets.network;

import org.fermiac.core.InputException;

/** Splits BIF text into words and punctuation, passing over comments. */
final class BifTokens {
  private static final String PUNCTUATION = "{}()[]|,;";
  private static final int LONGEST_SHOWN = 40;

  private enum Kind {
    WORD,
    PUNCTUATION,
    END
  }

  private final String text;
  private final String source;
  private int position;
  private int line = 1;
  private Kind kind = Kind.END;
  private String token = "";

  BifTokens(String text, String source) {
    this.text = text;
    this.source = source;
    advance();
  }

  /** The line of the token that comes next. */
  int line() {
    return line;
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  boolean atWord() {
    return kind == Kind.WORD;
  }

  /** Takes the next token if it is this keyword or mark. */
  boolean accept(String expected) {
    boolean isMark = PUNCTUATION.contains(expected);
    boolean found =
        kind == (isMark ? Kind.PUNCTUATION : Kind.WORD) && token.equalsIgnoreCase(expected);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String expected) {
    if (!accept(expected)) {
      throw unexpected("\"" + expected + "\"");
    }
  }

  String word(String what) {
    if (!atWord()) {
      throw unexpected(what);
    }
    String word = token;
    advance();
    return word;
  }

  /** Takes a property if one comes next. Its text is free, and runs to a semicolon. */
  boolean acceptProperty() {
    if (!atWord() || !token.equalsIgnoreCase("property")) {
      return false;
    }
    int start = line;
    boolean quoted = false;
    while (position < text.length() && (quoted || text.charAt(position) != ';')) {
      char c = take();
      quoted = c != '\n' && quoted != (c == '"');
    }
    if (position == text.length()) {
      throw error(start, "this property has no \";\" at its end.");
    }
    position++;
    advance();
    return true;
  }

  InputException unexpected(String expected) {
    String shown =
        token.length() > LONGEST_SHOWN ? token.substring(0, LONGEST_SHOWN) + "..." : token;
    String found = atEnd() ? "the file ends" : "found \"" + shown + "\"";
    return error(line, "expected " + expected + ", but " + found + ".");
  }

  InputException error(int at, String problem) {
    return new InputException(where(at) + problem);
  }

  String where(int at) {
    return source + ", line " + at + ": ";
  }

  private void advance() {
    skipBlanks();
    if (position == text.length()) {
      kind = Kind.END;
      token = "";
      return;
    }
    int start = position;
    char first = take();
    kind = PUNCTUATION.indexOf(first) >= 0 ? Kind.PUNCTUATION : Kind.WORD;
    if (isQuote(first)) {
      while (position < text.length()
          && !isQuote(text.charAt(position))
          && text.charAt(position) != '\n') {
        position++;
      }
      if (position == text.length() || text.charAt(position) == '\n') {
        throw error(line, "a quotation mark is not closed.");
      }
      token = text.substring(start + 1, position++);
      return;
    }
    while (kind == Kind.WORD && position < text.length() && !endsWord()) {
      position++;
    }
    token = text.substring(start, position);
  }

  private boolean endsWord() {
    char c = text.charAt(position);
    return isBlank(c)
        || PUNCTUATION.indexOf(c) >= 0
        || text.startsWith("//", position)
        || text.startsWith("/*", position);
  }

  private void skipBlanks() {
    while (position < text.length()) {
      if (isBlank(text.charAt(position))) {
        take();
      } else if (text.startsWith("//", position)) {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", position)) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw error(line, "this comment is not closed.");
        }
        while (position < end + 2) {
          take();
        }
      } else {
        return;
      }
    }
  }

  private char take() {
    char c = text.charAt(position++);
    line += c == '\n' ? 1 : 0;
    return c;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\u201c' || c == '\u201d';
  }

  /** Spaces of every kind, a stray byte-order mark, and the end-of-file mark of DOS. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff' || c == 0x1a;
  }
}

package org.fermiac.stan.syntax;

/** A word, number, string or sign. The text of a string or quoted name has no quotes. */
record Token(Kind kind, String text, Position at) {
  enum Kind {
    WORD,
    QUOTED_NAME,
    INTEGER,
    REAL,
    STRING,
    SIGN,
    END
  }

  boolean is(String wordOrSign) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
  }

  /** Whether nothing, not even a space, stands between this token and the next. */
  boolean touches(Token next) {
    return at.offset() + at.length() == next.at.offset();
  }

  String describe() {
    return kind == Kind.END ? "the end of the text" : "\"" + text + "\"";
  }
}

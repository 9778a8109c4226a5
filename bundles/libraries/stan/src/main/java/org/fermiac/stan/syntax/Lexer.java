package org.fermiac.stan.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a source into tokens, splicing in included files. */
final class Lexer {
  private static final int MOST_TOKENS = 2_000_000;
  private static final int MOST_INCLUDES = 1000;
  private static final List<String> LONG_SIGNS =
      List.of(
          "%/%",
          ".*=", "./=", ".*", "./", ".^", "+=", "-=", "*=", "/=", "==", "!=", "<=", ">=", "&&",
          "||");
  private static final String SHORT_SIGNS = "+-*/%\\^'!<>=?:;,|~()[]{}";

  private final Includes includes;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private int included;

  private Lexer(Includes includes) {
    this.includes = includes;
  }

  static List<Token> tokens(Source source, Includes includes) {
    Lexer lexer = new Lexer(includes);
    lexer.scan(source);
    int end = source.text().stripTrailing().length();
    lexer.tokens.add(new Token(Token.Kind.END, "", new Position(source, end, 1)));
    return lexer.tokens;
  }

  private void scan(Source source) {
    open.push(source.name());
    int at = 0;
    while (at < source.text().length()) {
      at = scanOne(source, at);
    }
    open.pop();
  }

  private int scanOne(Source source, int at) {
    String text = source.text();
    char c = text.charAt(at);
    if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
      return at + 1;
    } else if (text.startsWith("#include", at)) {
      return include(source, at);
    } else if (c == '#' || text.startsWith("//", at)) {
      return lineEnd(text, at);
    } else if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      if (end < 0) {
        throw new Position(source, at, 2).error("This comment is never closed with */.");
      }
      return end + 2;
    } else if (c == '"' || c == '`') {
      return quoted(source, at, c);
    } else if (isDigit(text, at) || (c == '.' && isDigit(text, at + 1))) {
      return number(source, at);
    } else if (Character.isLetter(c)) {
      return add(Token.Kind.WORD, source, at, wordEnd(text, at));
    }
    for (String sign : LONG_SIGNS) {
      if (text.startsWith(sign, at)) {
        return add(Token.Kind.SIGN, source, at, at + sign.length());
      }
    }
    if (SHORT_SIGNS.indexOf(c) < 0) {
      String shown =
          c > ' ' && c < 127
              ? "\"" + c + "\""
              : String.format(Locale.ROOT, "U+%04X", text.codePointAt(at));
      throw new Position(source, at, 1).error("The character " + shown + " has no meaning here.");
    }
    return add(Token.Kind.SIGN, source, at, at + 1);
  }

  private int include(Source source, int at) {
    int end = lineEnd(source.text(), at);
    Position position = new Position(source, at, end - at);
    String rest = source.text().substring(at + "#include".length(), end).strip();
    Matcher name = Pattern.compile("\"([^\"]+)\"|<([^>]+)>|'([^']+)'|(\\S+)").matcher(rest);
    if (!name.lookingAt()) {
      throw position.error("#include needs the name of a file.");
    }
    String file = name.group(4) != null ? name.group() : rest.substring(1, name.end() - 1);
    if (++included > MOST_INCLUDES) {
      throw position.error("A program may include at most " + MOST_INCLUDES + " files.");
    }
    Source inner = includes.resolve(file, position);
    if (open.contains(inner.name())) {
      throw position.error(file + " includes itself.");
    }
    scan(inner);
    return end;
  }

  private int quoted(Source source, int at, char quote) {
    int end = source.text().indexOf(quote, at + 1);
    if (end < 0 || source.text().substring(at, end).indexOf('\n') >= 0) {
      throw new Position(source, at, 1).error("This quotation is not closed on its line.");
    }
    Token.Kind kind = quote == '"' ? Token.Kind.STRING : Token.Kind.QUOTED_NAME;
    tokens.add(
        new Token(
            kind, source.text().substring(at + 1, end), new Position(source, at, end + 1 - at)));
    return end + 1;
  }

  private int number(Source source, int at) {
    String text = source.text();
    int whole = digitsEnd(text, at);
    int end = text.startsWith(".", whole) ? digitsEnd(text, whole + 1) : whole;
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int digits =
          text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? end + 2 : end + 1;
      end = isDigit(text, digits) ? digitsEnd(text, digits) : end;
    }
    if (text.startsWith("i", end) && wordEnd(text, end) == end + 1) {
      throw new Position(source, at, end + 1 - at).error("Complex numbers are not supported.");
    }
    return add(end == whole ? Token.Kind.INTEGER : Token.Kind.REAL, source, at, end);
  }

  private int add(Token.Kind kind, Source source, int from, int to) {
    Position at = new Position(source, from, to - from);
    if (tokens.size() >= MOST_TOKENS) {
      throw at.error("The program is too long. Move its numbers to a data file.");
    }
    tokens.add(new Token(kind, source.text().substring(from, to), at));
    return to;
  }

  private static int digitsEnd(String text, int from) {
    int at = from;
    while (isDigit(text, at) || (at > from && text.startsWith("_", at) && isDigit(text, at + 1))) {
      at++;
    }
    return at;
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static int lineEnd(String text, int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}

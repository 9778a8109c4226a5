package org.fermiac.stan.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over tokens, which also bounds how deeply the parsers recurse. */
final class Tokens {
  private static final int DEEPEST_NESTING = 200;

  private final List<Token> tokens;
  private int next;
  private int depth;

  Tokens(Source source, Includes includes) {
    tokens = Lexer.tokens(source, includes);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(next + ahead, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    next++;
    return token;
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      next++;
    }
    return found;
  }

  void expect(String text) {
    if (accept(text)) {
      return;
    }
    if (text.equals(";") && next > 0) {
      // The place to mend is the end of the statement, not the start of the next line.
      Position last = tokens.get(next - 1).at();
      throw new Position(last.source(), last.offset() + last.length(), 1)
          .error("Expected \";\" before " + peek().describe() + ".");
    }
    throw unexpected("\"" + text + "\"");
  }

  Token name() {
    Token token = peek();
    if (token.kind() != Token.Kind.WORD) {
      throw unexpected("a name");
    } else if (Keywords.isReserved(token.text())) {
      throw token.at().error(token.describe() + " is a reserved word. Choose another name.");
    }
    return take();
  }

  /** Parses items separated by commas, and the closing sign after them. */
  <T> List<T> listUntil(String close, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    if (!at(close)) {
      do {
        items.add(item.get());
      } while (accept(","));
    }
    expect(close);
    return items;
  }

  ProgramException unexpected(String wanted) {
    return peek().at().error("Expected " + wanted + " but found " + peek().describe() + ".");
  }

  int mark() {
    return next;
  }

  void reset(int mark) {
    next = mark;
  }

  void descend() {
    if (++depth > DEEPEST_NESTING) {
      throw peek().at().error("This is nested more than " + DEEPEST_NESTING + " levels deep.");
    }
  }

  void ascend() {
    depth--;
  }
}

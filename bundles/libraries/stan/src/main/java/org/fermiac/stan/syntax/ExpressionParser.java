package org.fermiac.stan.syntax;

import java.util.ArrayList;
import java.util.List;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
  private static final int LONGEST_CHAIN = 1000;
  private static final int ADDITIVE = 5;

  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expr expression() {
    Expr condition = binary(1);
    if (!tokens.at("?")) {
      return condition;
    }
    Position at = tokens.take().at();
    tokens.descend();
    Expr then = expression();
    tokens.expect(":");
    Expr otherwise = expression();
    tokens.ascend();
    return new Expr.Call("?:", List.of(condition, then, otherwise), at);
  }

  /** An expression without comparisons, as between the angle brackets of a constraint. */
  Expr bound() {
    return binary(ADDITIVE);
  }

  private static int precedence(Token token) {
    if (token.kind() != Token.Kind.SIGN) {
      return 0;
    }
    return switch (token.text()) {
      case "||" -> 1;
      case "&&" -> 2;
      case "==", "!=" -> 3;
      case "<", "<=", ">", ">=" -> 4;
      case "+", "-" -> ADDITIVE;
      case "*", "/", "%", ".*", "./" -> 6;
      case "\\", "%/%" -> 7;
      default -> 0;
    };
  }

  private Expr binary(int loosest) {
    Expr left = unary();
    for (int length = 0; precedence(tokens.peek()) >= loosest; length++) {
      limit(length);
      Token sign = tokens.take();
      left = new Expr.Call(sign.text(), List.of(left, binary(precedence(sign) + 1)), sign.at());
    }
    return left;
  }

  private Expr unary() {
    tokens.descend();
    Expr result;
    if (tokens.at("-") || tokens.at("+") || tokens.at("!")) {
      Token sign = tokens.take();
      result = new Expr.Call(sign.text(), List.of(unary()), sign.at());
    } else {
      result = postfix();
      if (tokens.at("^") || tokens.at(".^")) {
        Token sign = tokens.take();
        result = new Expr.Call(sign.text(), List.of(result, unary()), sign.at());
      }
    }
    tokens.ascend();
    return result;
  }

  Expr postfix() {
    Expr base = primary();
    for (int length = 0; ; length++) {
      limit(length);
      Token next = tokens.peek();
      if (tokens.accept("'")) {
        base = new Expr.Call("'", List.of(base), next.at());
      } else if (tokens.accept("[")) {
        List<Expr> indices = new ArrayList<>();
        do {
          indices.add(index());
        } while (tokens.accept(","));
        tokens.expect("]");
        base = new Expr.Index(base, indices, base.at());
      } else if (next.kind() == Token.Kind.REAL && next.text().matches("\\.\\d{1,4}")) {
        base =
            new Expr.Member(base, Integer.parseInt(tokens.take().text().substring(1)), base.at());
      } else {
        return base;
      }
    }
  }

  private Expr index() {
    Position at = tokens.peek().at();
    Expr first = tokens.at(":") || atIndexEnd() ? null : expression();
    if (tokens.accept(":")) {
      return new Expr.Range(first, atIndexEnd() ? null : expression(), at);
    }
    return first == null ? new Expr.Range(null, null, at) : first;
  }

  private boolean atIndexEnd() {
    return tokens.at(",") || tokens.at("]");
  }

  private Expr primary() {
    Token token = tokens.peek();
    Position at = token.at();
    if (token.kind() == Token.Kind.INTEGER || token.kind() == Token.Kind.REAL) {
      double value = Double.parseDouble(tokens.take().text().replace("_", ""));
      return new Expr.Literal(value, token.kind() == Token.Kind.INTEGER, at);
    } else if (token.kind() == Token.Kind.STRING) {
      return new Expr.Text(tokens.take().text(), at);
    } else if (token.kind() == Token.Kind.QUOTED_NAME) {
      return new Expr.Name(tokens.take().text(), at);
    } else if (token.kind() == Token.Kind.WORD) {
      tokens.take();
      return tokens.accept("(")
          ? new Expr.Call(token.text(), arguments(), at)
          : new Expr.Name(token.text(), at);
    } else if (tokens.accept("{")) {
      return new Expr.Call("{}", tokens.listUntil("}", this::expression), at);
    } else if (tokens.accept("[")) {
      return new Expr.Call("[]", tokens.listUntil("]", this::expression), at);
    } else if (token.is("(") && !tokens.peek(1).is(")")) {
      tokens.take();
      List<Expr> parts = tokens.listUntil(")", this::expression);
      return parts.size() == 1 ? parts.get(0) : new Expr.Call("()", parts, at);
    }
    throw tokens.unexpected("an expression");
  }

  /** The arguments after an opening parenthesis; a bar may follow the first. */
  List<Expr> arguments() {
    List<Expr> arguments = new ArrayList<>();
    if (!tokens.at(")")) {
      arguments.add(expression());
      if (tokens.accept("|") ? !tokens.at(")") : tokens.accept(",")) {
        do {
          arguments.add(expression());
        } while (tokens.accept(","));
      }
    }
    tokens.expect(")");
    return arguments;
  }

  private void limit(int length) {
    if (length > LONGEST_CHAIN) {
      throw tokens
          .peek()
          .at()
          .error("More than " + LONGEST_CHAIN + " operators in a row. Use a loop or a vector.");
    }
  }
}

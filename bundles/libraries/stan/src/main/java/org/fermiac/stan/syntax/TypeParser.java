package org.fermiac.stan.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Parses the types of declarations and of functions. */
final class TypeParser {
  private static final int MOST_DIMENSIONS = 16;
  private static final Set<String> BOUNDS = Set.of("lower", "upper", "offset", "multiplier");

  private final Tokens tokens;
  private final ExpressionParser expressions;

  TypeParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** Whether a declaration starts here. Older programs may use newer keywords as names. */
  boolean atType() {
    Token token = tokens.peek();
    if (token.kind() != Token.Kind.WORD) {
      return false;
    } else if (token.is("array")) {
      return tokens.peek(1).is("[");
    } else if (token.is("complex")) {
      return tokens.peek(1).kind() == Token.Kind.WORD;
    }
    return Form.named(token.text()) != null || isComplex(token);
  }

  private static boolean isComplex(Token token) {
    return token.text().matches("complex(_vector|_row_vector|_matrix)?");
  }

  Declared<Expr> sized() {
    List<Expr> arraySizes = tokens.accept("array") ? sizes() : List.of();
    Position at = tokens.peek().at();
    Form form = form();
    if (form == Form.TUPLE) {
      return new Declared<>(form, arraySizes, List.of(), Map.of(), parts(this::sized));
    }
    Map<String, Expr> bounds = tokens.at("<") ? bounds(form) : Map.of();
    List<Expr> sizes = form.mostSizes == 0 ? List.of() : sizes();
    if (sizes.size() < form.fewestSizes || sizes.size() > form.mostSizes) {
      throw at.error(
          form.keyword() + " takes " + (form.mostSizes == 1 ? "one size." : "two sizes."));
    } else if (form.kind() == Type.Kind.MATRIX && sizes.size() == 1) {
      sizes = List.of(sizes.get(0), sizes.get(0));
    }
    return new Declared<>(form, arraySizes, sizes, bounds, List.of());
  }

  List<Expr> sizes() {
    Position at = tokens.peek().at();
    tokens.expect("[");
    List<Expr> sizes = tokens.listUntil("]", expressions::expression);
    if (sizes.isEmpty() || sizes.size() > MOST_DIMENSIONS) {
      throw at.error("A declaration takes from 1 to " + MOST_DIMENSIONS + " sizes.");
    }
    return sizes;
  }

  private Map<String, Expr> bounds(Form form) {
    Position at = tokens.take().at();
    Map<String, Expr> bounds = new LinkedHashMap<>();
    do {
      if (!BOUNDS.contains(tokens.peek().text()) || bounds.containsKey(tokens.peek().text())) {
        throw tokens.unexpected("lower, upper, offset or multiplier");
      }
      String key = tokens.take().text();
      tokens.expect("=");
      bounds.put(key, expressions.bound());
    } while (tokens.accept(","));
    tokens.expect(">");
    boolean affine = bounds.containsKey("offset") || bounds.containsKey("multiplier");
    if (form.isStructured()) {
      throw at.error(form.keyword() + " takes no further constraint.");
    } else if (affine
        && (form == Form.INT || bounds.containsKey("lower") || bounds.containsKey("upper"))) {
      throw at.error("An offset or multiplier goes with neither bounds nor integers.");
    }
    return bounds;
  }

  Type unsized() {
    if (tokens.accept("void")) {
      return Type.VOID;
    }
    int rank = tokens.accept("array") ? emptyBrackets() : 0;
    Position at = tokens.peek().at();
    Form form = form();
    if (form.isStructured() || tokens.at("<")) {
      throw at.error("The types of a function take no constraints.");
    }
    Type element = form == Form.TUPLE ? Type.tuple(parts(this::unsized)) : Type.of(form.kind());
    return element.array(rank == 0 && tokens.at("[") ? emptyBrackets() : rank);
  }

  private int emptyBrackets() {
    tokens.expect("[");
    int rank = 1;
    while (rank < MOST_DIMENSIONS && tokens.accept(",")) {
      rank++;
    }
    if (!tokens.accept("]")) {
      throw tokens.unexpected("\"]\", since the types of a function have no sizes,");
    }
    return rank;
  }

  private <T> List<T> parts(Supplier<T> part) {
    Position at = tokens.peek().at();
    tokens.expect("(");
    tokens.descend();
    List<T> parts = tokens.listUntil(")", part);
    tokens.ascend();
    if (parts.size() < 2) {
      throw at.error("A tuple has at least two parts.");
    }
    return parts;
  }

  private Form form() {
    Form form = Form.named(tokens.peek().text());
    if (form == null) {
      throw isComplex(tokens.peek())
          ? tokens.peek().at().error("Complex numbers are not supported.")
          : tokens.unexpected("a type");
    }
    tokens.take();
    return form;
  }
}

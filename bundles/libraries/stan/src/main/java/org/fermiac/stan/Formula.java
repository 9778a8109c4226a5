package org.fermiac.stan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.stan.syntax.Declared;
import org.fermiac.stan.syntax.Expr;
import org.fermiac.stan.syntax.Form;
import org.fermiac.stan.syntax.Parser;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Program;
import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Source;
import org.fermiac.stan.syntax.Stmt;

/** Makes a program of a log density that is typed as one expression. */
final class Formula {
  static final String NAME = "formula";

  private static final Set<String> OF_VECTORS =
      Set.of("sum", "prod", "mean", "dot_self", "dot_product", "norm1", "norm2");

  private final Set<String> whole = new HashSet<>();
  private final Map<String, Position> names = new LinkedHashMap<>();
  private final Map<String, Integer> lengths = new HashMap<>();

  private Formula() {}

  static Program program(
      String text, OptionalInt length, Map<String, String> lower, Map<String, String> upper) {
    Expr density = parse(text, NAME);
    Formula formula = new Formula();
    formula.collect(density);
    if (formula.names.isEmpty()) {
      throw density.at().error("The formula has no variable. Try, for example, -x^2 / 2.");
    }
    for (String name : Stream.concat(lower.keySet().stream(), upper.keySet().stream()).toList()) {
      if (!formula.names.containsKey(name)) {
        throw new InputException(
            "The formula has no variable "
                + name
                + " to bound. "
                + Names.suggestion(name, formula.names.keySet()));
      }
    }
    if (length.isEmpty() && formula.lengths.isEmpty() && !formula.whole.isEmpty()) {
      throw density.at().error("The formula is in vectors. Give their length, as in dimension=3.");
    }
    List<Stmt> parameters = new ArrayList<>();
    formula.names.forEach(
        (name, at) -> {
          if (name.equals("pi")) {
            throw at.error("Write pi() for the constant, or give this variable another name.");
          }
          Map<String, Expr> bounds = new LinkedHashMap<>();
          Optional.ofNullable(lower.get(name))
              .ifPresent(bound -> bounds.put("lower", parse(bound, "lower")));
          Optional.ofNullable(upper.get(name))
              .ifPresent(bound -> bounds.put("upper", parse(bound, "upper")));
          int indexed = formula.lengths.getOrDefault(name, 0);
          int size = indexed > 0 || formula.lengths.isEmpty() ? length.orElse(indexed) : 0;
          List<Expr> sizes = size == 0 ? List.of() : List.of(new Expr.Literal(size, true, at));
          parameters.add(
              new Stmt.Declare(
                  new Declared<>(
                      size == 0 ? Form.REAL : Form.VECTOR, List.of(), sizes, bounds, List.of()),
                  name,
                  null,
                  at));
        });
    return new Program(
        List.of(),
        new EnumMap<>(
            Map.of(
                Section.PARAMETERS,
                parameters,
                Section.MODEL,
                List.<Stmt>of(new Stmt.Increment(density, density.at())))));
  }

  private static Expr parse(String text, String name) {
    return withRealDivision(Parser.expression(new Source(name, text)));
  }

  /** The expression with 1/2 meaning a half, as someone typing a formula expects. */
  static Expr withRealDivision(Expr expression) {
    Expr mapped =
        expression instanceof Expr.Index
            ? expression
            : expression.mapChildren(Formula::withRealDivision);
    if (mapped instanceof Expr.Call call && call.name().equals("/")) {
      Expr real =
          new Expr.Call(
              "*",
              List.of(new Expr.Literal(1, false, call.at()), call.arguments().get(0)),
              call.at());
      return new Expr.Call("/", List.of(real, call.arguments().get(1)), call.at());
    }
    return mapped;
  }

  private Expr collect(Expr expression) {
    if (expression instanceof Expr.Name name) {
      names.putIfAbsent(name.name(), name.at());
    } else if (expression instanceof Expr.Index index && index.base() instanceof Expr.Name name) {
      Expr first = index.indices().get(0);
      Expr last = first instanceof Expr.Range range ? range.last() : first;
      lengths.merge(
          name.name(),
          last instanceof Expr.Literal literal ? Math.max(1, (int) literal.value()) : 1,
          Math::max);
    }
    if (expression instanceof Expr.Call call && OF_VECTORS.contains(call.name())) {
      call.arguments().forEach(this::markWhole);
    }
    return expression.mapChildren(this::collect);
  }

  private Expr markWhole(Expr expression) {
    if (expression instanceof Expr.Name name) {
      whole.add(name.name());
    }
    return expression instanceof Expr.Call call
            && !call.name().equals("[]")
            && !call.name().equals("{}")
        ? call.mapChildren(this::markWhole)
        : expression;
  }
}

package org.fermiac.stan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.Names;
import org.fermiac.core.Variable;
import org.fermiac.stan.check.Symbol;
import org.fermiac.stan.data.Wanted;
import org.fermiac.stan.runtime.Scalars;
import org.fermiac.stan.syntax.Expr;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Binds the names in an expression to the flat variables of a run. */
final class RunVariables {
  /** The symbols in use, with their sizes. */
  final Map<Symbol, List<Integer>> sizes = new LinkedHashMap<>();

  /** The positions of their elements among the variables, last index fastest. */
  final List<Integer> reads = new ArrayList<>();

  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final List<List<String>> states;
  private final Set<String> bound = new HashSet<>();

  RunVariables(List<String> names, List<List<String>> states) {
    this.states = states;
    for (int i = 0; i < names.size(); i++) {
      positions.putIfAbsent(names.get(i), i);
    }
  }

  /** The expression with a symbol for each variable, and a number for each state. */
  Expr bind(Expr expression) {
    String flat = flatName(expression);
    if (flat != null && positions.containsKey(flat)) {
      return declare(flat, List.of(), List.of(position(flat, expression)), expression.at());
    } else if (flat != null
        && (expression instanceof Expr.Name
            || shape(flat.substring(0, Math.max(0, flat.indexOf('[')))).size()
                <= flat.split(",", -1).length)) {
      return expression instanceof Expr.Name
          ? container(flat, expression)
          : unknown(flat, expression);
    } else if (expression instanceof Expr.Text) {
      throw expression.at().error("A state can only be compared with a variable, by == or !=.");
    } else if (expression instanceof Expr.Index index) {
      return new Expr.Index(
          bind(index.base()), index.indices().stream().map(this::bindIndex).toList(), index.at());
    } else if (expression instanceof Expr.Call call
        && (call.name().equals("==") || call.name().equals("!="))) {
      Expr left = call.arguments().get(0);
      Expr right = call.arguments().get(1);
      return new Expr.Call(
          call.name(), List.of(bindSide(left, right), bindSide(right, left)), call.at());
    }
    Expr mapped = expression.mapChildren(this::bind);
    // Draws hold every variable as a real, a count too.
    return mapped instanceof Expr.Call call && call.name().equals("%")
        ? new Expr.Call("fmod", call.arguments(), call.at())
        : mapped;
  }

  private Expr bindIndex(Expr index) {
    return index instanceof Expr.Range || index instanceof Expr.Literal
        ? bind(index)
        : new Expr.Call("to_int", List.of(bind(index)), index.at());
  }

  private Expr bindSide(Expr side, Expr other) {
    String name = flatName(other);
    if (name == null
        || other instanceof Expr.Text
        || !(side instanceof Expr.Text || positions.containsKey(name))) {
      return bind(side);
    }
    List<String> known = states.get(position(name, other));
    if (side instanceof Expr.Text text) {
      if (!known.contains(text.value())) {
        throw text.at()
            .error(
                known.isEmpty()
                    ? name + " is a number, and has no named states."
                    : name
                        + " has no state \""
                        + text.value()
                        + "\". "
                        + Names.suggestion(text.value(), known));
      }
      return new Expr.Literal(
          Variable.finite(name, known).value(known.indexOf(text.value())), false, text.at());
    } else if (side instanceof Expr.Name word
        && known.contains(word.name())
        && !positions.containsKey(word.name())) {
      throw side.at().error("Put the state in double quotes: \"" + word.name() + "\".");
    } else if (side instanceof Expr.Literal
        && !known.isEmpty()
        && Variable.finite(name, known).isCategorical()) {
      throw side.at()
          .error(
              name + " has named states. Compare it with one, such as \"" + known.get(0) + "\".");
    }
    return bind(side);
  }

  /** The name that an expression spells, if it is only a name with numbers for indices. */
  private static @Nullable String flatName(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return name.name();
    } else if (expression instanceof Expr.Member member) {
      String base = flatName(member.base());
      return base == null ? null : base + "." + member.number();
    } else if (expression instanceof Expr.Index index
        && index.indices().stream()
            .allMatch(one -> one instanceof Expr.Literal literal && literal.integer())) {
      String base = flatName(index.base());
      String numbers =
          index.indices().stream()
              .map(one -> Scalars.format(((Expr.Literal) one).value()))
              .collect(Collectors.joining(","));
      return base == null
          ? null
          : (base.endsWith("]") ? base.substring(0, base.length() - 1) + "," : base + "[")
              + numbers
              + "]";
    }
    return null;
  }

  /** The largest indices that follow a name, or none if no variable has it as its stem. */
  private List<Integer> shape(String stem) {
    List<Integer> shape = new ArrayList<>();
    Pattern element = Pattern.compile(Pattern.quote(stem) + "\\[(\\d{1,9}(?:,\\d{1,9}){0,15})]");
    for (String name : positions.keySet()) {
      Matcher matcher = element.matcher(name);
      String[] index = matcher.matches() ? matcher.group(1).split(",", -1) : new String[0];
      for (int k = 0; k < index.length; k++) {
        if (k == shape.size()) {
          shape.add(0);
        }
        shape.set(k, Math.max(shape.get(k), Integer.parseInt(index[k])));
      }
    }
    return shape;
  }

  private Expr container(String name, Expr where) {
    List<Integer> shape = shape(name);
    if (shape.isEmpty()
        || shape.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b) > positions.size()
        || positions.containsKey(name + "[0]")) {
      return shape.isEmpty() ? unknown(name, where) : incomplete(name, where);
    }
    Wanted whole = new Wanted(name, shape, List.of(), false);
    return declare(
        name,
        shape,
        IntStream.range(0, whole.count()).mapToObj(i -> position(whole.nameAt(i), where)).toList(),
        where.at());
  }

  private int position(String name, Expr where) {
    Integer position = positions.get(name);
    if (position == null) {
      unknown(name, where);
    }
    return requireNonNull(position);
  }

  private Expr unknown(String name, Expr where) {
    throw where
        .at()
        .error("There is no variable " + name + ". " + Names.suggestion(name, positions.keySet()));
  }

  private static Expr incomplete(String name, Expr where) {
    throw where
        .at()
        .error(
            "The elements of "
                + name
                + " are not numbered from 1 without gaps. Name them one by one.");
  }

  private Expr declare(String name, List<Integer> shape, List<Integer> elements, Position at) {
    if (bound.add(name)) {
      Type type =
          shape.size() == 1
              ? Type.VECTOR
              : shape.size() == 2 ? Type.MATRIX : Type.REAL.array(shape.size());
      sizes.put(Symbol.given(name, type), shape);
      reads.addAll(elements);
    }
    return new Expr.Name(name, at);
  }
}

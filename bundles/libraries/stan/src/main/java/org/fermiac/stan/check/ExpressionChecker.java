package org.fermiac.stan.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fermiac.core.Names;
import org.fermiac.stan.syntax.Expr;
import org.fermiac.stan.syntax.Section;
import org.fermiac.stan.syntax.Type;

/** Gives expressions their types. */
final class ExpressionChecker {
  private static final Set<String> SIZE_QUERIES =
      Set.of("size", "rows", "cols", "num_elements", "dims");

  private final Scope scope;
  private final Functions functions;

  ExpressionChecker(Scope scope, Functions functions) {
    this.scope = scope;
    this.functions = functions;
  }

  /** An expression that has a value. */
  Typed value(Expr expression) {
    Typed typed = argument(expression);
    if (!typed.type().isNumeric() && !typed.type().isTuple()) {
      throw expression
          .at()
          .error(
              typed instanceof Typed.Overloads
                  ? "This is a function. Call it, with its arguments in parentheses."
                  : "A string is allowed only in print and reject.");
    }
    return typed;
  }

  Typed integer(Expr expression, String role) {
    Typed typed = value(expression);
    if (!typed.type().equals(Type.INT)) {
      throw expression.at().error(role + " must be an int, not " + typed.type() + ".");
    }
    return typed;
  }

  Typed scalar(Expr expression, String role) {
    Typed typed = value(expression);
    if (!typed.type().isScalar()) {
      throw expression.at().error(role + " must be an int or a real, not " + typed.type() + ".");
    }
    return typed;
  }

  private Typed argument(Expr expression) {
    if (expression instanceof Expr.Literal literal) {
      if (literal.integer() && literal.value() > Integer.MAX_VALUE) {
        throw literal
            .at()
            .error("This is too large for an int. Add a decimal point to make it a real.");
      }
      return new Typed.Literal(
          literal.value(), literal.integer() ? Type.INT : Type.REAL, literal.at());
    } else if (expression instanceof Expr.Text text) {
      return new Typed.Text(text.value(), text.at());
    } else if (expression instanceof Expr.Name name) {
      return name(name);
    } else if (expression instanceof Expr.Index index) {
      return index(index);
    } else if (expression instanceof Expr.Member member) {
      return member(member);
    }
    Typed.Call call = call((Expr.Call) expression);
    if (call.type().equals(Type.VOID)) {
      throw call.at()
          .error(call.callee().name() + " returns nothing, so it cannot be used in an expression.");
    }
    return call;
  }

  private Typed name(Expr.Name name) {
    Symbol symbol = scope.find(name.name());
    if (symbol != null) {
      symbol.readings += scope.loopDepth - symbol.loopDepth > symbol.type.rank() ? 2 : 1;
      return new Typed.Reference(symbol, name.at());
    }
    List<Definition> overloads =
        functions.userOverloads(name.name().replaceFirst("_lup([dm]f)$", "_lp$1"));
    if (overloads.isEmpty()) {
      throw name.at()
          .error(
              name.name()
                  + " is not declared. "
                  + Names.nearest(name.name(), scope.names())
                      .map(near -> "Did you mean \"" + near + "\"?")
                      .orElse("Declare it before it is used."));
    } else if (scope.function != null) {
      scope.function.calls.addAll(overloads);
    }
    return new Typed.Overloads(overloads, name.at());
  }

  Typed.Call call(Expr.Call call) {
    List<Typed> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      Symbol measured =
          SIZE_QUERIES.contains(call.name()) && argument instanceof Expr.Name name
              ? scope.find(name.name())
              : null;
      arguments.add(
          measured != null ? new Typed.Reference(measured, argument.at()) : argument(argument));
    }
    return allowed(functions.resolve(call.name(), arguments, call.at(), scope.inLibrary()));
  }

  /** Checks that a call may be made here, and notes it. */
  Typed.Call allowed(Typed.Call call) {
    String name = call.callee().name();
    Section section = scope.section;
    if (name.endsWith("_rng")
        && section != Section.TRANSFORMED_DATA
        && section != Section.GENERATED_QUANTITIES
        && !scope.inFunctionEndingIn("_rng")) {
      throw call.at()
          .error(
              name
                  + " may be called only in transformed data, generated quantities and functions whose names end in _rng.");
    } else if ((name.endsWith("_lp") || name.equals("target"))
        && section != Section.MODEL
        && section != Section.TRANSFORMED_PARAMETERS
        && !scope.inFunctionEndingIn("_lp")) {
      throw call.at()
          .error(
              name
                  + " may be called only in transformed parameters, the model and functions whose names end in _lp.");
    } else if (call.callee() instanceof Definition definition && scope.function != null) {
      scope.function.calls.add(definition);
    }
    return call;
  }

  private Typed index(Expr.Index index) {
    Typed base = value(index.base());
    Type type = base.type();
    if (index.indices().size() > type.rank()) {
      throw index
          .at()
          .error(
              "There are too many indices: "
                  + type
                  + " takes "
                  + (type.rank() == 0 ? "none." : "at most " + type.rank() + "."));
    }
    List<Typed> indices = index.indices().stream().map(this::oneIndex).toList();
    IntPredicate kept = i -> i >= indices.size() || !indices.get(i).type().isScalar();
    int arrayRank = (int) IntStream.range(0, type.arrayRank()).filter(kept).count();
    boolean first = kept.test(type.arrayRank());
    boolean second = kept.test(type.arrayRank() + 1);
    Type element =
        switch (type.innerRank()) {
          case 1 -> first ? type.element() : Type.REAL;
          case 2 ->
              first && second
                  ? Type.MATRIX
                  : first ? Type.VECTOR : second ? Type.ROW_VECTOR : Type.REAL;
          default -> type.element();
        };
    return new Typed.Index(base, indices, element.array(arrayRank), index.at());
  }

  private Typed oneIndex(Expr index) {
    if (index instanceof Expr.Range range) {
      Expr first = range.first();
      Expr last = range.last();
      return new Typed.Range(
          first == null ? null : integer(first, "The start of a range"),
          last == null ? null : integer(last, "The end of a range"),
          range.at());
    }
    Typed typed = value(index);
    if (!typed.type().holdsInts() || typed.type().rank() > 1) {
      throw index
          .at()
          .error("An index must be an int or an array of them, not " + typed.type() + ".");
    }
    return typed;
  }

  private Typed member(Expr.Member member) {
    Typed base = value(member.base());
    Type type = base.type();
    if (type.arrayRank() > 0 || member.number() < 1 || member.number() > type.parts().size()) {
      throw member.at().error(type + " has no part " + member.number() + ".");
    }
    return new Typed.Member(
        base, member.number() - 1, type.parts().get(member.number() - 1), member.at());
  }
}

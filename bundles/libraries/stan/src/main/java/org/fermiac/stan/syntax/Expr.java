package org.fermiac.stan.syntax;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An expression as written. */
public sealed interface Expr {
  Position at();

  /** The same expression with those directly inside it replaced. */
  default Expr mapChildren(UnaryOperator<Expr> change) {
    if (this instanceof Call call) {
      return new Call(call.name, call.arguments.stream().map(change).toList(), at());
    } else if (this instanceof Index index) {
      return new Index(change.apply(index.base), index.indices.stream().map(change).toList(), at());
    } else if (this instanceof Range range) {
      return new Range(
          range.first == null ? null : change.apply(range.first),
          range.last == null ? null : change.apply(range.last),
          at());
    }
    return this instanceof Member member
        ? new Member(change.apply(member.base), member.number, at())
        : this;
  }

  /** A number. */
  record Literal(double value, boolean integer, Position at) implements Expr {}

  /** A quoted string. */
  record Text(String value, Position at) implements Expr {}

  /** The name of a variable, or of a function that is passed to another. */
  record Name(String name, Position at) implements Expr {}

  /**
   * A function or an operator, which is named by its sign. The conditional is {@code ?:}, and the
   * constructors of arrays, rows and tuples are named by their empty brackets.
   */
  record Call(String name, List<Expr> arguments, Position at) implements Expr {}

  /** Indexing, where an index may be a range. */
  record Index(Expr base, List<Expr> indices, Position at) implements Expr {}

  /** A range of indices, either end of which may be open. */
  record Range(@Nullable Expr first, @Nullable Expr last, Position at) implements Expr {}

  /** A part of a tuple, counted from 1. */
  record Member(Expr base, int number, Position at) implements Expr {}
}

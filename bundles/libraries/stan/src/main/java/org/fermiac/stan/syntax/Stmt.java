package org.fermiac.stan.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as written. */
public sealed interface Stmt {
  Position at();

  /** The declaration of one variable. */
  record Declare(Declared<Expr> type, String name, @Nullable Expr value, Position at)
      implements Stmt {}

  /** An assignment; the operator is empty, or {@code +} for {@code +=} and so on. */
  record Assign(Expr place, String operator, Expr value, Position at) implements Stmt {}

  /** A distribution statement, whose first argument is the variate. */
  record Tilde(
      String distribution,
      List<Expr> arguments,
      @Nullable Expr lower,
      @Nullable Expr upper,
      Position at)
      implements Stmt {}

  /** An increment of the target. */
  record Increment(Expr value, Position at) implements Stmt {}

  /** A call of a function that returns nothing, {@code print} and {@code reject} included. */
  record Perform(Expr.Call call, Position at) implements Stmt {}

  /** A branch. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Position at) implements Stmt {}

  /** A loop on a condition. */
  record While(Expr condition, Stmt body, Position at) implements Stmt {}

  /** A loop from one integer to another, or over a container when there is no last. */
  record For(String name, Expr first, @Nullable Expr last, Stmt body, Position at)
      implements Stmt {}

  /** Statements in a scope of their own. */
  record Block(List<Stmt> statements, Position at) implements Stmt {}

  /** A {@code break} or a {@code continue}. */
  record Jump(boolean leavesLoop, Position at) implements Stmt {}

  /** A return from a function. */
  record Return(@Nullable Expr value, Position at) implements Stmt {}
}

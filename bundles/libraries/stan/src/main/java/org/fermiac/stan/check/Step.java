package org.fermiac.stan.check;

import java.util.List;
import org.fermiac.stan.syntax.Declared;
import org.fermiac.stan.syntax.Position;
import org.jspecify.annotations.Nullable;

/** A statement whose expressions are typed. */
public sealed interface Step {
  /** The statements directly inside this one. */
  default List<Step> children() {
    return List.of();
  }

  /** The declaration of one variable. */
  record Declare(Symbol symbol, Declared<Typed> declared, @Nullable Typed value, Position at)
      implements Step {}

  /** An assignment. That of {@code x += y} has the value {@code x + y}, with the same {@code x}. */
  record Assign(Typed place, Typed value, Position at) implements Step {}

  /** An increment of the target by the sum of a value's elements. */
  record Increment(Typed value) implements Step {}

  /**
   * The correction for truncating a distribution statement, which precedes it.
   *
   * @param cumulative the log distribution function; of the upper tail if there is no upper bound
   */
  record Truncate(
      Typed.Call density, Definition cumulative, @Nullable Typed lower, @Nullable Typed upper)
      implements Step {}

  /** A call for its effect. */
  record Perform(Typed.Call call) implements Step {}

  /** A branch. */
  record If(Typed condition, Step then, Step otherwise) implements Step {
    @Override
    public List<Step> children() {
      return List.of(then, otherwise);
    }
  }

  /** A loop on a condition. */
  record While(Typed condition, Step body) implements Step {
    @Override
    public List<Step> children() {
      return List.of(body);
    }
  }

  /** A loop from one integer to another, or over a container when there is no last. */
  record For(Symbol symbol, Typed first, @Nullable Typed last, Step body) implements Step {
    @Override
    public List<Step> children() {
      return List.of(body);
    }
  }

  /** Statements in order. */
  record Block(List<Step> children) implements Step {}

  /** A {@code break} or a {@code continue}. */
  record Jump(boolean leavesLoop) implements Step {}

  /** A return from a function. */
  record Return(@Nullable Typed value) implements Step {}
}

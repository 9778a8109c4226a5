package org.fermiac.stan.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** An expression with its type, in which every name is resolved. */
public sealed interface Typed {
  Type type();

  Position at();

  /** The expressions directly inside this one. */
  default List<Typed> children() {
    return List.of();
  }

  /** Whether this expression or one inside it passes a test. */
  default boolean contains(Predicate<Typed> test) {
    if (test.test(this)) {
      return true;
    }
    for (Typed child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  default boolean mentions(Symbol symbol) {
    return contains(part -> part instanceof Reference reference && reference.symbol == symbol);
  }

  static List<Type> types(List<Typed> expressions) {
    return expressions.stream().map(Typed::type).toList();
  }

  /** A number. */
  record Literal(double value, Type type, Position at) implements Typed {}

  /** A string. */
  record Text(String value, Position at) implements Typed {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /** A variable. */
  record Reference(Symbol symbol, Position at) implements Typed {
    @Override
    public Type type() {
      return symbol.type;
    }
  }

  /** A function that is passed to another, with all its overloads. */
  record Overloads(List<Definition> definitions, Position at) implements Typed {
    @Override
    public Type type() {
      return Type.FUNCTION;
    }
  }

  /** A call of a function or operator. */
  record Call(Callee callee, List<Typed> arguments, Type type, Position at) implements Typed {
    @Override
    public List<Typed> children() {
      return arguments;
    }
  }

  /** Indexing by integers, arrays of them and ranges. */
  record Index(Typed base, List<Typed> indices, Type type, Position at) implements Typed {
    @Override
    public List<Typed> children() {
      return Stream.concat(Stream.of(base), indices.stream()).toList();
    }
  }

  /** A range of indices, either end of which may be open. */
  record Range(@Nullable Typed first, @Nullable Typed last, Position at) implements Typed {
    @Override
    public Type type() {
      return Type.INT.array(1);
    }

    @Override
    public List<Typed> children() {
      return Stream.of(first, last).filter(Objects::nonNull).toList();
    }
  }

  /** A part of a tuple, counted from 0. */
  record Member(Typed base, int index, Type type, Position at) implements Typed {
    @Override
    public List<Typed> children() {
      return List.of(base);
    }
  }
}

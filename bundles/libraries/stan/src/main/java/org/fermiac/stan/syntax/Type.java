package org.fermiac.stan.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A type without sizes or constraints: an element kind inside zero or more array dimensions. */
public record Type(Kind kind, int arrayRank, List<Type> parts) {
  public static final Type INT = of(Kind.INT);
  public static final Type REAL = of(Kind.REAL);
  public static final Type VECTOR = of(Kind.VECTOR);
  public static final Type ROW_VECTOR = of(Kind.ROW_VECTOR);
  public static final Type MATRIX = of(Kind.MATRIX);
  public static final Type VOID = of(Kind.VOID);
  public static final Type STRING = of(Kind.STRING);
  public static final Type FUNCTION = of(Kind.FUNCTION);

  /** What an array holds. */
  public enum Kind {
    INT,
    REAL,
    VECTOR,
    ROW_VECTOR,
    MATRIX,
    TUPLE,
    VOID,
    STRING,
    FUNCTION
  }

  public static Type of(Kind kind) {
    return new Type(kind, 0, List.of());
  }

  public static Type tuple(List<Type> parts) {
    return new Type(Kind.TUPLE, 0, List.copyOf(parts));
  }

  /** This type inside more array dimensions, or fewer if the count is negative. */
  public Type array(int more) {
    return new Type(kind, arrayRank + more, parts);
  }

  /** The type without its array dimensions. */
  public Type element() {
    return array(-arrayRank);
  }

  /** The dimensions of an element: 1 for a vector, 2 for a matrix. */
  public int innerRank() {
    return switch (kind) {
      case VECTOR, ROW_VECTOR -> 1;
      case MATRIX -> 2;
      default -> 0;
    };
  }

  public int rank() {
    return arrayRank + innerRank();
  }

  public boolean isScalar() {
    return isNumeric() && rank() == 0;
  }

  /** Whether this is a scalar, vector or matrix, or an array of them. */
  public boolean isNumeric() {
    return kind == Kind.INT || kind == Kind.REAL || innerRank() > 0;
  }

  public boolean holdsInts() {
    return kind == Kind.INT;
  }

  public boolean isTuple() {
    return kind == Kind.TUPLE;
  }

  /** The same shape with reals for integers. */
  public Type promoted() {
    return holdsInts() ? REAL.array(arrayRank) : this;
  }

  /** Whether a value of the other type may be assigned to this one. */
  public boolean accepts(Type other) {
    return equals(join(other));
  }

  /** The least type to which both can be promoted, if there is one. */
  public @Nullable Type join(Type other) {
    if (!isTuple() || !other.isTuple()) {
      return equals(other) ? this : promoted().equals(other.promoted()) ? promoted() : null;
    } else if (arrayRank != other.arrayRank || parts.size() != other.parts.size()) {
      return null;
    }
    List<Type> joined = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Type part = parts.get(i).join(other.parts.get(i));
      if (part == null) {
        return null;
      }
      joined.add(part);
    }
    return tuple(joined).array(arrayRank);
  }

  /** Types as a parenthesised list. */
  public static String describe(List<Type> types) {
    return types.stream().map(Type::toString).collect(Collectors.joining(", ", "(", ")"));
  }

  // A record's own methods take tens of milliseconds to link, which every first model would pay.
  @Override
  public boolean equals(Object other) {
    return other instanceof Type type
        && kind == type.kind
        && arrayRank == type.arrayRank
        && parts.equals(type.parts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, arrayRank, parts);
  }

  @Override
  public String toString() {
    String element = kind.name().toLowerCase(Locale.ROOT) + (isTuple() ? describe(parts) : "");
    return arrayRank == 0 ? element : "array[" + ",".repeat(arrayRank - 1) + "] " + element;
  }
}

package org.fermiac.stan.check;

import java.util.List;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** How a function of the library extends to arguments of other types than it declares. */
public enum Spread {
  /** It does not, beyond promoting integers. */
  NONE,
  /** A function of scalars applies to containers of one shape, element by element. */
  ELEMENTWISE,
  /** A log density or probability is summed over arguments that have one more dimension. */
  SUM,
  /** A generator gives an array of draws for arguments that have one more dimension. */
  DRAWS,
  /**
   * A vector stands for any sequence of numbers, and one that is returned has the type of the first
   * argument. A function of one vector to a scalar also takes a matrix.
   */
  SEQUENCE;

  /** The type of applying a scalar function to these arguments element by element, if that fits. */
  public static @Nullable Type elementwise(List<Type> arguments) {
    Type shape = Type.REAL;
    for (Type argument : arguments) {
      if (!argument.isNumeric()) {
        return null;
      } else if (shape.isScalar()
          || (argument.rank() == shape.rank()
              && shape.arrayRank() > argument.arrayRank()
              && arguments.get(0).holdsInts())) {
        shape = argument;
      } else if (!argument.isScalar()
          && !argument.promoted().equals(shape.promoted())
          && !(argument.holdsInts() && argument.rank() == shape.rank())) {
        return null;
      }
    }
    return shape.promoted();
  }

  /** How far an argument is from a parameter's type, or a negative number if it does not fit. */
  int distance(Type parameter, Type argument, boolean reduces) {
    if (parameter.accepts(argument)) {
      return parameter.equals(argument) ? 0 : 1;
    } else if (!argument.isNumeric() || (parameter.holdsInts() && !argument.holdsInts())) {
      return -1;
    }
    boolean rowForColumn = parameter.kind() == Type.Kind.VECTOR && argument.innerRank() == 1;
    int more = argument.rank() - parameter.rank();
    boolean fits =
        switch (this) {
          case NONE -> false;
          case ELEMENTWISE -> true;
          case SUM, DRAWS ->
              rowForColumn ? more == 0 || more == 1 : parameter.isScalar() && more == 1;
          case SEQUENCE ->
              parameter.equals(Type.VECTOR)
                  && (more == 0 || (reduces && argument.equals(Type.MATRIX)));
        };
    return fits
        ? (more == 0 ? 2 : 10) + (parameter.holdsInts() == argument.holdsInts() ? 0 : 1)
        : -1;
  }
}

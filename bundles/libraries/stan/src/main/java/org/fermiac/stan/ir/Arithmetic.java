package org.fermiac.stan.ir;

import java.util.List;
import org.fermiac.stan.runtime.Scalars;

/** The meaning of the pure operations, on numbers and on bounds. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The value of a pure node's operation; arguments that it does not have are ignored. */
  public static double evaluate(Node node, double a, double b, double c) {
    return switch (node.op) {
      case ADD -> node.real ? a + b : (int) a + (int) b;
      case SUBTRACT -> node.real ? a - b : (int) a - (int) b;
      case MULTIPLY -> node.real ? a * b : (double) (((int) a) * ((int) b));
      case DIVIDE -> node.real ? a / b : Scalars.quotient((int) a, (int) b);
      case REMAINDER -> Scalars.remainder((int) a, (int) b);
      case NEGATE -> node.real ? -a : -(int) a;
      case TO_REAL -> a;
      case TO_INT -> (int) a;
      case LESS -> a < b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case UNEQUAL -> a != b ? 1 : 0;
      case SELECT -> a != 0 ? b : c;
      case APPLY -> node.primitive().evaluate(a, b, c);
      default -> throw new IllegalArgumentException(node + " is not arithmetic");
    };
  }

  static Interval range(Op op, boolean real, List<Node> arguments) {
    Interval a = arguments.get(0).range;
    Interval b = arguments.get(Math.min(1, arguments.size() - 1)).range;
    Interval range =
        switch (op) {
          case ADD -> a.plus(b);
          case SUBTRACT -> a.plus(b.negated());
          case MULTIPLY -> a.times(b);
          case NEGATE -> a.negated();
          case TO_REAL -> a;
          case SELECT -> b.union(arguments.get(2).range);
          case REMAINDER ->
              a.low() >= 0 && b.low() > 0 ? new Interval(0, b.high() - 1) : Interval.UNKNOWN;
          case LESS -> decided(a.high() < b.low(), a.low() >= b.high());
          case AT_MOST -> decided(a.high() <= b.low(), a.low() > b.high());
          case EQUAL -> decided(identical(a, b), apart(a, b));
          case UNEQUAL -> decided(apart(a, b), identical(a, b));
          default -> Interval.UNKNOWN;
        };
    // Beyond these limits integers wrap around, and infinities may meet and give NaN.
    double limit = real ? Double.MAX_VALUE : Integer.MAX_VALUE;
    return range.isWithin(-limit - 1, limit) ? range : Interval.any(real);
  }

  private static boolean identical(Interval a, Interval b) {
    return a.low() == b.high() && a.high() == b.low();
  }

  private static boolean apart(Interval a, Interval b) {
    return a.high() < b.low() || b.high() < a.low();
  }

  private static Interval decided(boolean always, boolean never) {
    return always ? new Interval(1, 1) : never ? new Interval(0, 0) : Interval.TRUTH;
  }
}

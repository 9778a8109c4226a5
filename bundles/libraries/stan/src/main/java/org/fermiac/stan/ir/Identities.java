package org.fermiac.stan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Algebraic simplifications. Integer sums are kept as a variable part plus a constant, so that
 * equal addresses are the same node. Reals are only rewritten where the value stays the same.
 */
final class Identities {
  private Identities() {}

  /** A simpler equivalent of the operation, if there is one. */
  static @Nullable Node simplify(Builder code, Op op, List<Node> arguments) {
    Node a = arguments.get(0);
    Node b = arguments.get(arguments.size() - 1);
    return switch (op) {
      case ADD -> sum(code, a, b);
      case SUBTRACT -> difference(code, a, b);
      case MULTIPLY -> product(code, a, b);
      case DIVIDE ->
          b.is(1)
              ? a
              : a.real && isPowerOfTwo(b) ? code.multiply(a, code.real(1 / b.number())) : null;
      case NEGATE -> a.op == Op.NEGATE ? a.argument(0) : null;
      case TO_INT -> a.op == Op.TO_REAL ? a.argument(0) : null;
      case EQUAL, AT_MOST -> a == b && !a.real ? code.integer(1) : null;
      case UNEQUAL -> !a.real && b.is(0) && a.range.isWithin(0, 1) ? a : null;
      case SELECT ->
          a.isConstant() ? arguments.get(a.is(0) ? 2 : 1) : arguments.get(1) == b ? b : null;
      default -> null;
    };
  }

  private static @Nullable Node sum(Builder code, Node a, Node b) {
    if (a.isConstant()) {
      return code.add(b, a);
    } else if (b.is(0)) {
      return a;
    } else if (a.real) {
      return b.op == Op.NEGATE ? code.subtract(a, b.argument(0)) : null;
    } else if (isOffset(a)) {
      return b.isConstant()
          ? code.add(a.argument(0), code.add(a.argument(1), b))
          : code.add(code.add(a.argument(0), b), a.argument(1));
    }
    return isOffset(b) ? code.add(code.add(a, b.argument(0)), b.argument(1)) : null;
  }

  private static @Nullable Node difference(Builder code, Node a, Node b) {
    if (b.isConstant() || b.op == Op.NEGATE) {
      return code.add(a, code.negate(b));
    } else if (a.real) {
      return null;
    } else if (a.isConstant()) {
      return isOffset(b)
          ? code.subtract(code.subtract(a, b.argument(1)), b.argument(0))
          : code.add(code.negate(b), a);
    } else if (a == b) {
      return code.integer(0);
    } else if (isOffset(a)) {
      return code.add(code.subtract(a.argument(0), b), a.argument(1));
    } else if (isOffset(b)) {
      return code.subtract(code.subtract(a, b.argument(0)), b.argument(1));
    }
    return a.op == Op.ADD && a.argument(0) == b ? a.argument(1) : null;
  }

  private static @Nullable Node product(Builder code, Node a, Node b) {
    if (a.isConstant()) {
      return code.multiply(b, a);
    } else if (b.is(1)) {
      return a;
    } else if (b.is(-1)) {
      return code.negate(a);
    } else if (!a.real && b.isConstant() && isOffset(a)) {
      return code.add(code.multiply(a.argument(0), b), code.multiply(a.argument(1), b));
    }
    return null;
  }

  private static boolean isOffset(Node node) {
    return node.op == Op.ADD && node.argument(1).isConstant();
  }

  private static boolean isPowerOfTwo(Node node) {
    return node.isConstant()
        && Math.abs(Math.getExponent(node.number())) < 64
        && node.number() == Math.scalb(1.0, Math.getExponent(node.number()));
  }
}

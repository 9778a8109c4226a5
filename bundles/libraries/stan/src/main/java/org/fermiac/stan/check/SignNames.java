package org.fermiac.stan.check;

import java.util.List;
import org.fermiac.stan.syntax.Type;

/** Words for operators. */
final class SignNames {
  private SignNames() {}

  /** The function of the library that an operator stands for where it is not built in. */
  static String function(String name) {
    return switch (name) {
      case "\\" -> "mdivide_left";
      case "/" -> "mdivide_right";
      default -> name;
    };
  }

  static String explain(String sign, List<Type> types) {
    String given = Type.describe(types);
    return switch (sign) {
      case "{}" ->
          types.isEmpty()
              ? "An array expression needs at least one element."
              : "The elements of an array must have one type, but are " + given + ".";
      case "[]" -> "Square brackets hold scalars or row vectors, not " + given + ".";
      case "?:" ->
          "A conditional needs a scalar condition and two values of one type, not " + given + ".";
      default ->
          "The operator "
              + sign
              + " does not apply to "
              + given
              + "."
              + (sign.equals("*")
                      && types.get(0).innerRank() == 1
                      && types.get(0).equals(types.get(1))
                  ? " Use .* to multiply element by element, or dot_product."
                  : "");
    };
  }
}

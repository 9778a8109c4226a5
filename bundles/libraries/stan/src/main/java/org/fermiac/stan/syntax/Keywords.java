package org.fermiac.stan.syntax;

import java.util.Set;
import java.util.TreeSet;

/** The words of the language. */
public final class Keywords {
  /** Words that start blocks and statements, or qualify declarations. */
  public static final Set<String> CONTROL =
      Set.of(
          "functions",
          "data",
          "transformed",
          "parameters",
          "model",
          "generated",
          "quantities",
          "for",
          "in",
          "while",
          "if",
          "else",
          "break",
          "continue",
          "return",
          "target",
          "jacobian",
          "print",
          "reject",
          "fatal_error",
          "profile",
          "lower",
          "upper",
          "offset",
          "multiplier");

  private static final Set<String> RESERVED =
      Set.of(
          "for",
          "in",
          "while",
          "if",
          "else",
          "break",
          "continue",
          "return",
          "target",
          "int",
          "real",
          "vector",
          "row_vector",
          "matrix",
          "void");

  private Keywords() {}

  /** Words that name types. */
  public static Set<String> types() {
    Set<String> types = new TreeSet<>(Set.of("array", "void"));
    for (Form form : Form.values()) {
      types.add(form.keyword());
    }
    return types;
  }

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }
}

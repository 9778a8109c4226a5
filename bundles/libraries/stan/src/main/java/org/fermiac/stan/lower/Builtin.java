package org.fermiac.stan.lower;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermiac.stan.check.Callee;
import org.fermiac.stan.check.Definition;
import org.fermiac.stan.check.Spread;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** A function or operator that is lowered by Java code: its name, its types and its meaning. */
record Builtin(String name, Style style, Typing typing, Lowering lowering) implements Callee {

  /** What the lowering does with its arguments. */
  enum Style {
    /** Each element of the result depends only on the same elements of the arguments. */
    ELEMENTWISE,
    /** It costs nothing, so there is no gain in computing it ahead. */
    VIEW,
    GENERAL
  }

  /** Gives the type of a call, or null if the arguments do not fit. */
  interface Typing {
    @Nullable Type of(List<Typed> arguments);
  }

  /** Builds the code of a call. */
  interface Lowering {
    Term lower(Use use);
  }

  static boolean isElementwise(Typed.Call call) {
    return call.callee() instanceof Builtin builtin
        ? builtin.style == Style.ELEMENTWISE
        : ((Definition) call.callee()).spread == Spread.ELEMENTWISE;
  }

  /** A typing that looks only at the types of the arguments. */
  static Typing byTypes(Function<List<Type>, @Nullable Type> rule) {
    return arguments -> rule.apply(Typed.types(arguments));
  }

  /**
   * A typing from signatures such as {@code "vector int -> real[]; row int -> real[]"}, of which
   * the first that fits decides.
   */
  static Typing signatures(String text) {
    return byTypes(
        types -> {
          for (String signature : text.split("; ", -1)) {
            String[] words = signature.strip().split(" ", -1);
            if (words.length - 2 == types.size()
                && IntStream.range(0, types.size())
                    .allMatch(i -> type(words[i]).accepts(types.get(i)))) {
              return type(words[words.length - 1]);
            }
          }
          return null;
        });
  }

  private static Type type(String word) {
    int bracket = word.indexOf('[');
    if (bracket > 0) {
      return type(word.substring(0, bracket)).array(word.length() - bracket - 1);
    }
    return word.equals("row")
        ? Type.ROW_VECTOR
        : Type.of(Type.Kind.valueOf(word.toUpperCase(Locale.ROOT)));
  }
}

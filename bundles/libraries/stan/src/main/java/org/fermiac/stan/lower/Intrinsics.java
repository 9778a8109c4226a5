package org.fermiac.stan.lower;

import static org.fermiac.stan.lower.Builtin.Style.VIEW;
import static org.fermiac.stan.lower.Builtin.byTypes;
import static org.fermiac.stan.lower.Builtin.signatures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.kernels.Printing;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Site;
import org.fermiac.stan.syntax.Type;

/** Constants, printing, rejecting, and the checks with which the library guards its arguments. */
final class Intrinsics {
  private Intrinsics() {}

  static void register(Builtins table) {
    Map.of(
            "pi",
            Math.PI,
            "e",
            Math.E,
            "sqrt2",
            Math.sqrt(2),
            "log2",
            Math.log(2),
            "log10",
            Math.log(10),
            "not_a_number",
            Double.NaN,
            "positive_infinity",
            Double.POSITIVE_INFINITY,
            "negative_infinity",
            Double.NEGATIVE_INFINITY,
            "machine_precision",
            Math.ulp(1.0))
        .forEach(
            (name, value) ->
                table.add(
                    name, VIEW, signatures("-> real"), use -> Tensor.scalar(use.code.real(value))));
    table.add(
        "target get_lp",
        VIEW,
        signatures("-> real"),
        use -> Tensor.scalar(use.code.get(use.unit.target)));
    table.add("draw_", VIEW, signatures("-> real"), use -> Tensor.scalar(use.code.draw()));

    Builtin.Typing anything = byTypes(types -> types.contains(Type.FUNCTION) ? null : Type.VOID);
    table.add(
        "print", VIEW, anything, use -> message(use, (machine, arguments) -> machine.endLine()));
    table.add(
        "reject",
        VIEW,
        anything,
        use -> message(use, Printing.raise(use.frame.blame(use.call.at()).rejection(""))));
    table.add(
        "fatal_error",
        VIEW,
        anything,
        use -> message(use, Printing.raise(use.frame.blame(use.call.at()).fault(""))));

    // These take a condition, a message, and the numbers that the message shows.
    table.add("require_", VIEW, anything, use -> require(use, use.blame.rejection(text(use))));
    table.add("insist_", VIEW, anything, use -> require(use, use.blame.fault(text(use))));
    table.add(
        "same_",
        VIEW,
        signatures("int int -> void"),
        use -> {
          use.memory.requireSame(use.scalar(0), use.scalar(1), use.blame);
          return Calls.NOTHING;
        });
    domain(table, anything, "positive_", Double.MIN_VALUE, Double.MAX_VALUE, "positive and finite");
    domain(table, anything, "nonnegative_", 0, Double.POSITIVE_INFINITY, "at least 0");
    domain(table, anything, "probability_", 0, 1, "between 0 and 1");
    domain(table, anything, "finite_", -Double.MAX_VALUE, Double.MAX_VALUE, "finite");
  }

  /**
   * A check of each element of each argument, which the message calls by its name in the library.
   */
  private static void domain(
      Builtins table, Builtin.Typing typing, String name, double least, double most, String words) {
    table.add(
        name,
        VIEW,
        typing,
        use -> {
          Builder code = use.code;
          for (int i = 0; i < use.count(); i++) {
            String what =
                use.call.arguments().get(i) instanceof Typed.Reference reference
                    ? reference.symbol().name.replace('_', ' ')
                    : "argument";
            Tensor tensor = use.tensor(i);
            Site site =
                use.blame.rejection(
                    (tensor.rank() == 0 ? "The " : "An element of the ")
                        + (what.length() == 1 ? "variate" : what)
                        + " is {0}, but must be "
                        + words
                        + ".");
            use.memory.forEach(
                tensor.sizes,
                use.type(i).innerRank() == 2,
                index -> {
                  Node value = tensor.at(code, index);
                  code.check(code.atMost(code.real(least), value), site, List.of(value));
                  if (most < Double.POSITIVE_INFINITY) {
                    code.check(code.atMost(value, code.real(most)), site, List.of(value));
                  }
                });
          }
          return Calls.NOTHING;
        });
  }

  private static String text(Use use) {
    return ((Typed.Text) use.call.arguments().get(1)).value();
  }

  private static Term require(Use use, Site site) {
    use.code.check(
        use.scalar(0), site, IntStream.range(2, use.count()).mapToObj(use::scalar).toList());
    return Calls.NOTHING;
  }

  private static Term message(Use use, Kernel end) {
    // An argument may itself print, so all are evaluated before the line is begun.
    List<Runnable> pieces = new ArrayList<>();
    for (int i = 0; i < use.count(); i++) {
      if (use.call.arguments().get(i) instanceof Typed.Text text) {
        pieces.add(() -> emit(use, Printing.text(text.value())));
      } else {
        pieces(use, use.term(i), pieces);
      }
    }
    pieces.forEach(Runnable::run);
    emit(use, end);
    return Calls.NOTHING;
  }

  private static void pieces(Use use, Term term, List<Runnable> pieces) {
    if (term instanceof Term.Tuple tuple) {
      for (int i = 0; i < tuple.parts().size(); i++) {
        String before = i == 0 ? "(" : ",";
        pieces.add(() -> emit(use, Printing.text(before)));
        pieces(use, tuple.parts().get(i), pieces);
      }
      pieces.add(() -> emit(use, Printing.text(")")));
      return;
    }
    Tensor tensor = term.tensor();
    Tensor row =
        tensor.rank() == 0
            ? Tensor.filled(List.of(use.code.integer(1)), tensor.at(use.code))
            : use.views.flattened(tensor, false);
    Tensor stored = use.memory.store(row, Type.VECTOR, use.blame);
    pieces.add(
        () ->
            use.memory.call(
                Printing.numbers(tensor.rank()), List.of(stored), List.of(), tensor.sizes));
  }

  private static void emit(Use use, Kernel kernel) {
    use.memory.call(kernel, List.of(), List.of(), List.of());
  }
}

package org.fermiac.stan.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.syntax.Type;

/** One call of a built-in function, whose arguments are lowered when first asked for. */
final class Use {
  final Frame frame;
  final Typed.Call call;
  final Unit unit;
  final Builder code;
  final Memory memory;
  final Views views;
  final Blame blame;
  private final Map<Integer, Term> lowered = new HashMap<>();

  Use(Frame frame, Typed.Call call) {
    this.frame = frame;
    this.call = call;
    unit = frame.unit;
    code = unit.code;
    memory = unit.memory;
    views = unit.views;
    blame = frame.blameFor(call);
  }

  int count() {
    return call.arguments().size();
  }

  Type type(int argument) {
    return call.arguments().get(argument).type();
  }

  Term term(int argument) {
    Term term = lowered.get(argument);
    if (term == null) {
      term = frame.term(call.arguments().get(argument));
      lowered.put(argument, term);
    }
    return term;
  }

  List<Term> terms(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::term).toList();
  }

  Tensor tensor(int argument) {
    return term(argument).tensor();
  }

  Node scalar(int argument) {
    return tensor(argument).value();
  }

  /** An integer argument that gives a size. */
  Node size(int argument) {
    memory.requireSize(scalar(argument), blame);
    return scalar(argument);
  }

  Tensor cheap(int argument) {
    return memory.cheap(tensor(argument), type(argument), blame);
  }

  Tensor dense(int argument) {
    return memory.dense(tensor(argument), type(argument), blame);
  }

  Tensor allocate(Type type, Node... sizes) {
    return memory.allocate(call.callee().name(), type, List.of(sizes), blame);
  }

  /** Applies a function to the elements of all arguments, as reals unless the result is integer. */
  Tensor elementwise(Function<List<Node>, Node> function) {
    List<Tensor> operands = terms(0, count()).stream().map(Term::tensor).toList();
    return views.elementwise(
        operands,
        blame,
        values ->
            function.apply(
                call.type().holdsInts() ? values : values.stream().map(code::toReal).toList()));
  }
}

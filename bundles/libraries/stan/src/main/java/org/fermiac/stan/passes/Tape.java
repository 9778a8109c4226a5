package org.fermiac.stan.passes;

import java.util.List;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Invocation;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;

/** A stack on which the forward sweep leaves what the reverse sweep cannot compute again. */
final class Tape {
  private final Storage memory = Storage.tape();
  private final Storage top;

  /** Starts an empty tape at the beginning of a routine. */
  Tape(Builder start) {
    top =
        start.newCell(
            "tape",
            start.load(
                Storage.buffer("base", false, Storage.Role.SHARED),
                start.integer(Machine.TAPE_BASE)));
  }

  private Node extend(Builder code, Node length) {
    Node base = code.get(top);
    code.set(top, code.add(base, length));
    return base;
  }

  /** Pushes values so that the first ends up on top. */
  void push(Builder code, List<Node> values) {
    Node base = extend(code, code.integer(values.size()));
    code.reserveTape(code.add(base, values.size()));
    for (int i = 0; i < values.size(); i++) {
      code.store(memory, code.add(base, values.size() - 1 - i), values.get(i));
    }
  }

  Node top(Builder code) {
    return code.get(top);
  }

  /** The value at some depth below a top. */
  Node peek(Builder code, Node from, int depth, boolean real) {
    Node value = code.load(memory, code.add(from, -1 - depth));
    return real ? value : code.toInt(value);
  }

  void drop(Builder code, Node from, int count) {
    code.set(top, code.add(from, -count));
  }

  /** Pushes a stretch of a buffer. */
  void save(Builder code, Storage buffer, Node address, Node length) {
    Kernel copy =
        (machine, arguments) -> {
          machine.requireTape(arguments[2] + arguments[1]);
          System.arraycopy(machine.values, arguments[0], machine.tape, arguments[2], arguments[1]);
        };
    code.call(
        new Invocation(copy, List.of(buffer), List.of(memory)),
        List.of(address, length, extend(code, length)));
  }

  /** Pops a stretch back into its buffer. */
  void restore(Builder code, Storage buffer, Node address, Node length) {
    Kernel copy =
        (machine, arguments) ->
            System.arraycopy(
                machine.tape, arguments[2], machine.values, arguments[0], arguments[1]);
    extend(code, code.negate(length));
    code.call(
        new Invocation(copy, List.of(memory), List.of(buffer)),
        List.of(address, length, code.get(top)));
  }
}

package org.fermiac.stan.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fermiac.stan.check.Definition;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Executable;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.runtime.Rejection;
import org.fermiac.stan.syntax.ProgramException;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/** Runs code while compiling, and turns its results into constants. */
final class Staging {
  private final Unit.Session home;

  /** The routine to write; its scratch memory is forgotten afterwards. */
  final Unit unit;

  /** The lines that the code printed. */
  final List<String> printed = new ArrayList<>();

  Staging(Unit.Session home) {
    this.home = home;
    unit =
        new Unit(
            new Unit.Session(home.layout().fork(), home.backend(), home.functions(), false, true),
            false);
  }

  /** The value of a call that depends only on data and is worth computing now, or else null. */
  static @Nullable Term precompute(Frame frame, Typed.Call call) {
    if (frame.unit.session.staging()
        || !isWorthwhile(call)
        || call.contains(part -> !isFixed(frame, part))) {
      return null;
    }
    Staging staging = new Staging(frame.unit.session);
    try {
      Term term = new Frame(staging.unit, frame.variables, frame.caller).term(call);
      if (draws(staging.unit.code.block())) {
        return null;
      }
      Term value =
          staging.run(List.of(call.type()), List.of(term), frame.blame(call.at()), 0).get(0);
      return staging.printed.isEmpty()
          ? value.map(
              leaf ->
                  leaf.rank() > 0 ? leaf : Tensor.scalar(frame.code.copy(leaf.value(), List.of())))
          : null;
    } catch (Rejection | ProgramException e) {
      // The call may be in a branch that is never taken. If it is reached, it will fail again.
      return null;
    }
  }

  private static boolean draws(List<Node> block) {
    return block.stream()
        .anyMatch(node -> node.op == Op.DRAW || draws(node.body) || draws(node.otherwise));
  }

  private static boolean isWorthwhile(Typed.Call call) {
    if (call.type().equals(Type.VOID)
        || (call.callee() instanceof Builtin builtin && builtin.style() == Builtin.Style.VIEW)) {
      return false;
    }
    return !call.type().isScalar()
        || (call.callee() instanceof Definition function && !function.inLibrary)
        || call.arguments().stream().anyMatch(argument -> !argument.type().isScalar());
  }

  private static boolean isFixed(Frame frame, Typed part) {
    if (part instanceof Typed.Reference reference) {
      return frame.variable(reference.symbol()).leaves().stream().allMatch(Tensor::isConstant);
    }
    String name = part instanceof Typed.Call call ? call.callee().name() : "";
    return !name.endsWith("_rng")
        && !name.endsWith("_lp")
        && !name.endsWith("_jacobian")
        && !name.equals("target");
  }

  /** Runs what has been written to the unit, and returns the terms as constants. */
  List<Term> run(List<Type> types, List<Term> terms, Blame blame, long seed) {
    Builder code = unit.code;
    Layout layout = unit.session.layout();
    int where = layout.reserve(1);
    Packet packet = Packet.write(unit, types, terms, false, Storage.Role.SHARED, blame);
    code.store(
        Storage.buffer("where", false, Storage.Role.SHARED), code.integer(where), packet.address());
    Executable executable = home.backend().buildForOneRun(code.block(), layout);
    Machine machine = layout.newMachine();
    try {
      machine.run(executable.newRoutine(), seed);
    } finally {
      printed.addAll(machine.printed());
    }
    double[] memory = machine.values;
    int[] next = {(int) memory[where] + Procedure.HEADER};
    return types.stream()
        .map(
            type ->
                Term.build(
                    type,
                    leaf -> {
                      int[] sizes = new int[leaf.rank()];
                      int count = 1;
                      for (int i = 0; i < sizes.length; i++) {
                        sizes[i] = (int) memory[next[0]++];
                        count *= sizes[i];
                      }
                      next[0] += count;
                      return constant(
                          unit,
                          home.layout(),
                          leaf,
                          sizes,
                          Arrays.copyOfRange(memory, next[0] - count, next[0]));
                    }))
        .toList();
  }

  /** A constant tensor whose values are in the order of memory. */
  static Tensor constant(Unit unit, Layout layout, Type type, int[] sizes, double[] values) {
    Builder code = unit.code;
    if (sizes.length == 0) {
      return Tensor.scalar(code.constant(!type.holdsInts(), values[0]));
    }
    Storage storage = layout.constant("data", !type.holdsInts(), values);
    return unit.memory.view(
        storage,
        code.integer(layout.addressOf(storage)),
        type,
        Arrays.stream(sizes).mapToObj(code::integer).toList());
  }
}

package org.fermiac.stan.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import org.fermiac.stan.check.Definition;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.kernels.Recursion;
import org.fermiac.stan.runtime.Executable;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.syntax.Type;

/** Lowers functions that cannot be inlined: recursive ones, and those that a solver calls. */
final class Procedures {
  private final Unit unit;
  private final Blame blame;

  Procedures(Unit unit, Blame blame) {
    this.unit = unit;
    this.blame = blame;
  }

  /** Calls a recursive function. What it adds to the target comes back as a further result. */
  Term recurse(Definition function, List<Term> arguments) {
    List<Type> types = function.parameterTypes();
    List<Type> results =
        function.result.equals(Type.VOID)
            ? List.of(Type.REAL)
            : List.of(Type.REAL, function.result);
    Procedure procedure = unit.session.recursive().get(function);
    if (procedure == null) {
      procedure = new Procedure();
      unit.session.recursive().put(function, procedure);
      define(
          procedure,
          true,
          (callee, frame) -> {
            List<Term> given = Packet.read(callee, frame, callee.code.frame(), types, null);
            Term result = new Calls(callee, blame).inline(function, given);
            List<Term> all = List.of(Tensor.scalar(callee.code.get(callee.target)), result);
            return Packet.write(
                callee, results, all.subList(0, results.size()), false, Storage.Role.SHARED, blame);
          });
    }
    Builder code = unit.code;
    Packet packet = Packet.write(unit, types, arguments, false, Storage.Role.PRIVATE, blame);
    Tensor handle =
        unit.memory.allocate(
            "returned", Type.VECTOR, List.of(code.integer(Procedure.HEADER)), blame);
    unit.memory.call(
        new Recursion(procedure), List.of(packet.buffer()), List.of(handle), List.of());
    List<Term> returned =
        Packet.read(
            unit,
            requireNonNull(handle.storage),
            code.toInt(handle.at(code, code.integer(0))),
            results,
            null);
    code.increase(unit.target, returned.get(0).tensor().value());
    return returned.size() == 1 ? Calls.NOTHING : returned.get(1);
  }

  /** Compiles a function for the arguments in a packet, which a solver will vary. */
  Procedure callback(Definition function, Packet packet) {
    Procedure procedure = new Procedure();
    define(
        procedure,
        false,
        (callee, frame) -> {
          Term result =
              new Calls(callee, blame)
                  .call(function, packet.read(callee, frame, callee.code.frame()));
          return Packet.write(
              callee, List.of(function.result), List.of(result), false, Storage.Role.SHARED, blame);
        });
    return procedure;
  }

  private void define(
      Procedure procedure, boolean reentrant, BiFunction<Unit, Storage, Packet> body) {
    Executable value = routine(reentrant, body, false);
    procedure.define(value, unit.session.gradient() ? routine(reentrant, body, true) : value);
  }

  /** The derivative of a procedure is the gradient of its results' product with given weights. */
  private Executable routine(
      boolean reentrant, BiFunction<Unit, Storage, Packet> body, boolean derivative) {
    Unit callee = new Unit(unit.session, reentrant);
    Builder code = callee.code;
    Storage header = Storage.buffer("header", false, Storage.Role.SHARED);
    Packet result = body.apply(callee, Storage.buffer("arguments", true, Storage.Role.INDEPENDENT));
    Tensor values = result.buffer();
    Node frame = code.frame();
    if (derivative) {
      Node weights = code.load(header, frame);
      Storage seed = Storage.buffer("weights", true, Storage.Role.SHARED);
      code.loop(
          values.size(0),
          i ->
              code.target(
                  code.multiply(values.at(code, i), code.load(seed, code.add(weights, i)))));
    } else {
      code.store(header, frame, result.address());
      code.store(header, code.add(frame, 1), values.size(0));
    }
    return unit.session.backend().build(code.block(), unit.session.layout(), derivative);
  }
}

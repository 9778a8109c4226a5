package org.fermiac.stan.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Procedure;
import org.fermiac.stan.syntax.Type;
import org.jspecify.annotations.Nullable;

/**
 * Terms written one after another into a buffer, each tensor as its sizes and then its elements.
 * This is how values pass between routines. A packet starts with two spare numbers.
 */
record Packet(Tensor buffer, List<Type> types, List<Term> terms, boolean specialised) {

  /** Writes terms. If specialised, constants are left out, and the reader takes them from here. */
  static Packet write(
      Unit unit,
      List<Type> types,
      List<Term> terms,
      boolean specialised,
      Storage.Role role,
      Blame blame) {
    Builder code = unit.code;
    List<Tensor> leaves = terms.stream().flatMap(term -> term.leaves().stream()).toList();
    List<Type> leafTypes = types.stream().flatMap(type -> Term.leafTypes(type).stream()).toList();
    Node length = code.integer(Procedure.HEADER);
    for (Tensor leaf : leaves) {
      if (!specialised || !leaf.isConstant()) {
        length =
            code.add(length, code.add(unit.memory.checkedCount(leaf.sizes, blame), leaf.rank()));
      }
    }
    Storage buffer = Storage.buffer("packet", true, role);
    code.declare(buffer);
    Node start = unit.memory.address(buffer, length);
    Node next = start;
    for (int i = 0; i < Procedure.HEADER; i++) {
      code.store(buffer, next, code.real(0));
      next = code.add(next, 1);
    }
    for (int i = 0; i < leaves.size(); i++) {
      Tensor leaf = leaves.get(i);
      if (specialised && leaf.isConstant()) {
        continue;
      }
      for (Node size : leaf.sizes) {
        code.store(buffer, next, code.toReal(size));
        next = code.add(next, 1);
      }
      unit.memory.write(unit.memory.view(buffer, next, leafTypes.get(i), leaf.sizes), leaf);
      next = code.add(next, unit.memory.count(leaf.sizes));
    }
    return new Packet(
        unit.memory.view(buffer, start, Type.VECTOR, List.of(length)), types, terms, specialised);
  }

  Node address() {
    return requireNonNull(buffer.strides).base();
  }

  /** Reads, in another routine, a packet like this one. */
  List<Term> read(Unit unit, Storage from, Node address) {
    return read(
        unit,
        from,
        address,
        types,
        specialised ? terms.stream().flatMap(term -> term.leaves().stream()).iterator() : null);
  }

  /** Reads a packet; the tensors that were written, if given, supply whatever is constant. */
  static List<Term> read(
      Unit unit, Storage from, Node address, List<Type> types, @Nullable Iterator<Tensor> written) {
    Builder code = unit.code;
    Node[] next = {code.add(address, Procedure.HEADER)};
    return types.stream()
        .map(
            type ->
                Term.build(
                    type,
                    leaf -> {
                      Tensor known = written == null ? null : written.next();
                      if (known != null && known.isConstant()) {
                        return known;
                      }
                      List<Node> sizes = new ArrayList<>();
                      for (int i = 0; i < leaf.rank(); i++) {
                        sizes.add(
                            known != null && known.size(i).isConstant()
                                ? code.integer(known.size(i).integer())
                                : code.toInt(code.load(from, next[0])));
                        next[0] = code.add(next[0], 1);
                      }
                      Tensor tensor = unit.memory.view(from, next[0], leaf, sizes);
                      next[0] = code.add(next[0], unit.memory.count(sizes));
                      return tensor.evaluated(code);
                    }))
        .toList();
  }
}

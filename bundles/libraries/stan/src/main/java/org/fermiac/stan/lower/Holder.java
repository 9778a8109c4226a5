package org.fermiac.stan.lower;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.syntax.Type;

/** Receives a value in whichever branch runs, for use after the branches. */
final class Holder {
  private final Unit unit;
  private final Type type;
  private final Blame blame;
  private final List<Leaf> leaves = new ArrayList<>();

  /** A scalar in its cell, or a buffer whose address is in the cell. */
  private record Leaf(Type type, Storage cell, Storage buffer, List<Storage> sizes) {}

  Holder(Unit unit, Type type, Blame blame) {
    this.unit = unit;
    this.type = type;
    this.blame = blame;
    Builder code = unit.code;
    for (Type leaf : Term.leafTypes(type)) {
      Storage buffer = Storage.buffer("result", !leaf.holdsInts(), Storage.Role.PRIVATE);
      code.declare(buffer);
      List<Storage> sizes =
          IntStream.range(0, leaf.rank())
              .mapToObj(i -> code.newCell("size", code.integer(0)))
              .toList();
      leaves.add(
          new Leaf(
              leaf,
              code.newCell("result", code.constant(leaf.equals(Type.REAL), 0)),
              buffer,
              sizes));
    }
  }

  void fill(Term value) {
    Builder code = unit.code;
    Iterator<Tensor> tensors = value.leaves().iterator();
    for (Leaf leaf : leaves) {
      Tensor tensor = tensors.next();
      if (leaf.type.isScalar()) {
        code.set(leaf.cell, tensor.at(code));
        continue;
      }
      Node address =
          unit.memory.address(leaf.buffer, unit.memory.checkedCount(tensor.sizes, blame));
      unit.memory.write(unit.memory.view(leaf.buffer, address, leaf.type, tensor.sizes), tensor);
      code.set(leaf.cell, address);
      for (int i = 0; i < tensor.rank(); i++) {
        code.set(leaf.sizes.get(i), tensor.size(i));
      }
    }
  }

  Term read() {
    Builder code = unit.code;
    Iterator<Leaf> next = leaves.iterator();
    return Term.build(
        type,
        unused -> {
          Leaf leaf = next.next();
          return leaf.type.isScalar()
              ? Tensor.scalar(code.get(leaf.cell))
              : unit.memory.view(
                  leaf.buffer,
                  code.get(leaf.cell),
                  leaf.type,
                  leaf.sizes.stream().map(code::get).toList());
        });
  }
}

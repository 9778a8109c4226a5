package org.fermiac.stan.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Invocation;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Kernel;
import org.fermiac.stan.runtime.Machine;
import org.fermiac.stan.syntax.Type;

/**
 * Stores tensors. Arrays are laid out with their last index fastest, and the matrices in them by
 * column, which is also the order of Stan's unconstrained coordinates.
 */
final class Memory {
  private final Builder code;
  private final boolean reentrant;

  Memory(Builder code, boolean reentrant) {
    this.code = code;
    this.reentrant = reentrant;
  }

  Node count(List<Node> sizes) {
    Node count = code.integer(1);
    for (Node size : sizes) {
      count = code.multiply(count, size);
    }
    return count;
  }

  /** The number of elements, after a check that there are not absurdly many. */
  Node checkedCount(List<Node> sizes, Blame blame) {
    Node product = code.real(1);
    for (Node size : sizes) {
      product = code.multiply(product, size);
    }
    code.check(
        code.atMost(product, code.real(Machine.LARGEST_VARIABLE)),
        blame.fault(
            "This would have {0} elements, but the most is " + Machine.LARGEST_VARIABLE + "."),
        List.of(product));
    return count(sizes);
  }

  void requireSize(Node size, Blame blame) {
    code.check(
        code.atMost(code.integer(0), size),
        blame.fault("A size cannot be negative, but this is {0}."),
        List.of(size));
  }

  void requireSame(Node first, Node second, Blame blame) {
    code.check(
        code.equal(first, second),
        blame.fault("The sizes do not match: {0} and {1}."),
        List.of(first, second));
  }

  void requireSame(List<Node> first, List<Node> second, Blame blame) {
    for (int i = 0; i < first.size(); i++) {
      requireSame(first.get(i), second.get(i), blame);
    }
  }

  /** The steps of a tensor that is stored without gaps. */
  List<Node> steps(List<Node> sizes, boolean ofMatrices) {
    Node[] steps = new Node[sizes.size()];
    Node step = code.integer(1);
    for (int dimension : fastestFirst(sizes.size(), ofMatrices)) {
      steps[dimension] = step;
      step = code.multiply(step, sizes.get(dimension));
    }
    return List.of(steps);
  }

  static int[] fastestFirst(int rank, boolean ofMatrices) {
    int[] order = new int[rank];
    Arrays.setAll(order, i -> rank - 1 - (ofMatrices && i < 2 ? 1 - i : i));
    return order;
  }

  /** The tensor of a type that lies at an address. */
  Tensor view(Storage buffer, Node address, Type type, List<Node> sizes) {
    return Tensor.stored(
        buffer,
        type.holdsInts(),
        sizes,
        new Tensor.Strides(address, steps(sizes, type.innerRank() == 2)));
  }

  /** The address of a buffer that has been declared. */
  Node address(Storage buffer, Node length) {
    return code.allocate(buffer, length, reentrant);
  }

  /** A new variable, whose elements have no value yet. */
  Tensor allocate(String name, Type type, List<Node> sizes, Blame blame) {
    if (sizes.isEmpty()) {
      Storage cell = Storage.cell(name, !type.holdsInts());
      code.declare(cell);
      return view(cell, code.integer(0), type, sizes);
    }
    Storage buffer = Storage.buffer(name, !type.holdsInts(), Storage.Role.PRIVATE);
    code.declare(buffer);
    return view(buffer, address(buffer, checkedCount(sizes, blame)), type, sizes);
  }

  /** Loops over every index, in the order of memory. */
  void forEach(List<Node> sizes, boolean ofMatrices, Consumer<List<Node>> body) {
    nest(
        sizes,
        fastestFirst(sizes.size(), ofMatrices),
        sizes.size() - 1,
        new Node[sizes.size()],
        body);
  }

  private void nest(
      List<Node> sizes, int[] order, int level, Node[] index, Consumer<List<Node>> body) {
    if (level < 0) {
      body.accept(List.of(index));
    } else {
      code.loop(
          sizes.get(order[level]),
          i -> {
            index[order[level]] = i;
            nest(sizes, order, level - 1, index, body);
          });
    }
  }

  /** Copies into a tensor of the same sizes. */
  void write(Tensor place, Tensor value) {
    boolean byColumn =
        place.rank() >= 2
            && place.strides != null
            && place.strides.steps().get(place.rank() - 2).is(1);
    forEach(place.sizes, byColumn, index -> place.set(code, index, value.at(code, index)));
  }

  /** A copy that later assignments cannot change. */
  Term copy(Term term, Type type, Blame blame) {
    Iterator<Tensor> leaves = term.leaves().iterator();
    return Term.build(
        type,
        leafType -> {
          Tensor leaf = leaves.next().evaluated(code);
          return leaf.rank() == 0 || leaf.isConstant() ? leaf : store(leaf, leafType, blame);
        });
  }

  Tensor store(Tensor tensor, Type type, Blame blame) {
    Tensor copy = allocate("copy", type, tensor.sizes, blame);
    write(copy, tensor);
    return copy;
  }

  /** The tensor in a form that may be read many times. */
  Tensor cheap(Tensor tensor, Type type, Blame blame) {
    return tensor.cheap ? tensor : store(tensor, type, blame);
  }

  boolean isDense(Tensor tensor, boolean ofMatrices) {
    if (tensor.strides == null) {
      return false;
    }
    List<Node> wanted = steps(tensor.sizes, ofMatrices);
    for (int i = 0; i < wanted.size(); i++) {
      if (!code.equal(wanted.get(i), tensor.strides.steps().get(i)).is(1)
          && !tensor.size(i).is(1)) {
        return false;
      }
    }
    return true;
  }

  /** A container stored without gaps, as kernels need it. */
  Tensor dense(Tensor tensor, Type type, Blame blame) {
    return isDense(tensor, type.innerRank() == 2) ? tensor : store(tensor, type, blame);
  }

  Node sum(Tensor tensor, boolean ofMatrices) {
    if (tensor.rank() == 0) {
      return tensor.value();
    }
    Storage sum = code.newCell("sum", code.real(0));
    forEach(tensor.sizes, ofMatrices, index -> code.increase(sum, tensor.at(code, index)));
    return code.get(sum);
  }

  /** Calls a kernel on dense tensors. */
  void call(Kernel kernel, List<Tensor> inputs, List<Tensor> outputs, List<Node> more) {
    List<Node> arguments = new ArrayList<>();
    for (Tensor operand : Stream.concat(inputs.stream(), outputs.stream()).toList()) {
      arguments.add(requireNonNull(operand.strides).base());
      arguments.add(count(operand.sizes));
    }
    arguments.addAll(more);
    code.call(new Invocation(kernel, storages(inputs), storages(outputs)), arguments);
  }

  private static List<Storage> storages(List<Tensor> tensors) {
    return tensors.stream().map(tensor -> requireNonNull(tensor.storage)).toList();
  }
}

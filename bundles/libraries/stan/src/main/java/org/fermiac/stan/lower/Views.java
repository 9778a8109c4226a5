package org.fermiac.stan.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.runtime.Site;
import org.jspecify.annotations.Nullable;

/** Slices and rearrangements, none of which copies anything. */
final class Views {
  private final Builder code;
  private final Memory memory;

  /**
   * What an index picks from one dimension, counting from 0: one position if there is no count, a
   * run of them, or those that a list names.
   */
  record Pick(Node first, @Nullable Node count, @Nullable UnaryOperator<Node> list) {
    static Pick one(Node position) {
      return new Pick(position, null, null);
    }

    static Pick run(Node first, Node count) {
      return new Pick(first, count, null);
    }
  }

  Views(Builder code, Memory memory) {
    this.code = code;
    this.memory = memory;
  }

  /** Checks an index that counts from 1, and returns it counted from 0. */
  Node position(Node index, Node size, String name, Blame blame) {
    Site site =
        blame.fault("The index {0} is out of range: " + name + " has size {1} in this dimension.");
    code.check(code.atMost(code.integer(1), index), site, List.of(index, size));
    code.check(code.atMost(index, size), site, List.of(index, size));
    return code.add(index, -1);
  }

  /** A checked run of positions from an index that counts from 1. */
  Pick run(Node first, Node count, Node size, String name, Blame blame) {
    Node last = code.add(code.add(first, count), -1);
    Site site =
        blame.fault(
            "The range {0}:{1} is out of range: " + name + " has size {2} in this dimension.");
    Node empty = code.atMost(count, code.integer(0));
    Node fits = code.atMost(count, code.add(code.subtract(size, first), 1));
    code.check(
        code.select(empty, code.integer(1), code.atMost(code.integer(1), first)),
        site,
        List.of(first, last, size));
    code.check(code.select(empty, code.integer(1), fits), site, List.of(first, last, size));
    return Pick.run(code.add(first, -1), code.atLeastZero(count));
  }

  /** Applies picks to the leading dimensions. */
  Tensor pick(Tensor tensor, List<Pick> leading) {
    List<Pick> picks = new ArrayList<>(leading);
    while (picks.size() < tensor.rank()) {
      picks.add(Pick.run(code.integer(0), tensor.size(picks.size())));
    }
    List<Node> sizes = picks.stream().map(Pick::count).filter(Objects::nonNull).toList();
    Tensor.Strides strides = tensor.strides;
    if (strides != null && picks.stream().allMatch(pick -> pick.list == null)) {
      List<Node> steps =
          IntStream.range(0, picks.size())
              .filter(i -> picks.get(i).count != null)
              .mapToObj(strides.steps()::get)
              .toList();
      return tensor.restrided(
          sizes, strides.at(code, picks.stream().map(Pick::first).toList()), steps);
    }
    return tensor.rearranged(
        code,
        sizes,
        index -> {
          Iterator<Node> next = index.iterator();
          List<Node> old = new ArrayList<>();
          for (Pick pick : picks) {
            old.add(
                pick.count == null
                    ? pick.first
                    : pick.list == null
                        ? code.add(pick.first, next.next())
                        : pick.list.apply(next.next()));
          }
          return old;
        });
  }

  /** The element at a leading index that is known to be in range. */
  Tensor element(Tensor tensor, List<Node> index) {
    return pick(tensor, index.stream().map(Pick::one).toList());
  }

  /** A run of positions in one dimension that is known to be in range. */
  Tensor slice(Tensor tensor, int dimension, Node first, Node count) {
    List<Pick> picks = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      picks.add(Pick.run(code.integer(0), tensor.size(i)));
    }
    picks.add(Pick.run(first, count));
    return pick(tensor, picks);
  }

  /** The tensor with the order of its dimensions reversed. */
  Tensor transposed(Tensor tensor) {
    Tensor.Strides strides = tensor.strides;
    return strides != null
        ? tensor.restrided(reversed(tensor.sizes), strides.base(), reversed(strides.steps()))
        : tensor.rearranged(code, reversed(tensor.sizes), Views::reversed);
  }

  /** The tensor repeated along new dimensions, which start at a place among the old ones. */
  Tensor repeated(Tensor tensor, int place, List<Node> added) {
    List<Node> sizes = inserted(tensor.sizes, place, added);
    Tensor.Strides strides = tensor.strides;
    if (strides != null) {
      return tensor.restrided(
          sizes,
          strides.base(),
          inserted(strides.steps(), place, Collections.nCopies(added.size(), code.integer(0))));
    }
    return tensor.rearranged(
        code,
        sizes,
        index ->
            inserted(
                index.subList(0, place), place, index.subList(place + added.size(), index.size())));
  }

  /** The elements in a row: the last index fastest, except by column within matrices. */
  Tensor flattened(Tensor tensor, boolean ofMatrices) {
    List<Node> length = List.of(memory.count(tensor.sizes));
    if (tensor.rank() == 1) {
      return tensor;
    } else if (memory.isDense(tensor, ofMatrices)) {
      return tensor.restrided(
          length, requireNonNull(tensor.strides).base(), List.of(code.integer(1)));
    }
    return tensor.rearranged(
        code,
        length,
        flat -> {
          Node[] index = new Node[tensor.rank()];
          Node rest = flat.get(0);
          int left = index.length;
          for (int dimension : Memory.fastestFirst(tensor.rank(), ofMatrices)) {
            index[dimension] =
                --left == 0 ? rest : code.binary(Op.REMAINDER, rest, tensor.size(dimension));
            rest = code.binary(Op.DIVIDE, rest, tensor.size(dimension));
          }
          return List.of(index);
        });
  }

  /** The reverse of {@link #flattened}. */
  Tensor shaped(Tensor flat, List<Node> sizes, boolean ofMatrices) {
    List<Node> steps = memory.steps(sizes, ofMatrices);
    Tensor.Strides strides = flat.strides;
    if (strides != null) {
      return flat.restrided(
          sizes,
          strides.base(),
          steps.stream().map(step -> code.multiply(step, strides.steps().get(0))).toList());
    }
    Tensor.Strides offsets = new Tensor.Strides(code.integer(0), steps);
    return flat.rearranged(code, sizes, index -> List.of(offsets.at(code, index)));
  }

  /** A function of scalars applied element by element; scalars go with every element. */
  Tensor elementwise(List<Tensor> operands, Blame blame, Function<List<Node>, Node> function) {
    List<Node> sizes = List.of();
    for (Tensor operand : operands) {
      if (sizes.isEmpty()) {
        sizes = operand.sizes;
      } else if (operand.rank() > 0) {
        memory.requireSame(sizes, operand.sizes, blame);
      }
    }
    return Tensor.lazy(
            sizes,
            (unused, index) -> {
              List<Node> elements = new ArrayList<>();
              for (Tensor operand : operands) {
                elements.add(operand.rank() == 0 ? operand.value() : operand.at(code, index));
              }
              return function.apply(elements);
            })
        .evaluated(code);
  }

  static List<Node> inserted(List<Node> nodes, int place, List<Node> added) {
    List<Node> all = new ArrayList<>(nodes);
    all.addAll(place, added);
    return all;
  }

  private static List<Node> reversed(List<Node> nodes) {
    List<Node> reversed = new ArrayList<>(nodes);
    Collections.reverse(reversed);
    return reversed;
  }
}

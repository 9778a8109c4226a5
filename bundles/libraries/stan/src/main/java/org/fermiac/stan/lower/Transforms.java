package org.fermiac.stan.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermiac.stan.check.Step;
import org.fermiac.stan.check.Typed;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.syntax.Form;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Type;

/**
 * The maps between a parameter and its unconstrained coordinates, whose formulas are in the
 * library.
 */
final class Transforms {
  private final Unit unit;
  private final Builder code;
  private final Declarations declarations;
  private final Step.Declare declare;
  private final Calls calls;
  final List<Declarations.Leaf> leaves;

  /** For each leaf, the positions of its coordinates among the variable's. */
  final List<Coordinates> coordinates = new ArrayList<>();

  /** The number of coordinates. */
  final int length;

  /** Where the coordinates of a leaf lie: by its arrays' indices, then within an element. */
  record Coordinates(List<Integer> sizes, int first, List<Integer> steps) {}

  Transforms(Frame frame, Step.Declare declare) {
    unit = frame.unit;
    code = frame.code;
    this.declare = declare;
    declarations = new Declarations(frame, declare);
    calls = new Calls(unit, new Blame(declare.at(), declare.symbol().name));
    leaves = declarations.fixedLeaves();
    length = arrange(0, leaves.size(), 0, 0, 0, new int[0], true);
  }

  /**
   * Lays out some leaves that share a path up to a depth; an array of tuples goes element by
   * element.
   */
  private int arrange(
      int from, int to, int depth, int usedRank, int first, int[] outerSteps, boolean record) {
    Declarations.Leaf leaf = leaves.get(from);
    boolean isLeaf = leaf.path().size() == depth;
    int[] sizes = freeSizes(leaf, declare.at());
    int end = isLeaf ? sizes.length : usedRank + leaf.path().get(depth).rank();
    int[] steps = Arrays.copyOf(outerSteps, end);
    int step = isLeaf ? 1 : arrangeParts(from, to, depth, end, 0, steps, false);
    for (int dimension :
        Memory.fastestFirst(end - usedRank, isLeaf && leaf.declared().form() == Form.MATRIX)) {
      steps[usedRank + dimension] = step;
      step *= sizes[usedRank + dimension];
    }
    if (record && isLeaf) {
      coordinates.add(
          new Coordinates(
              Arrays.stream(sizes).boxed().toList(), first, Arrays.stream(steps).boxed().toList()));
    } else if (record) {
      arrangeParts(from, to, depth, end, first, steps, true);
    }
    return step;
  }

  private int arrangeParts(
      int from, int to, int depth, int usedRank, int first, int[] steps, boolean record) {
    int length = 0;
    for (int start = from, end; start < to; start = end) {
      end = start + 1;
      while (end < to
          && leaves.get(end).path().get(depth).part()
              == leaves.get(start).path().get(depth).part()) {
        end++;
      }
      length += arrange(start, end, depth + 1, usedRank, first + length, steps, record);
    }
    return length;
  }

  private static int[] freeSizes(Declarations.Leaf leaf, Position at) {
    int[] sizes = leaf.sizes().stream().mapToInt(Node::integer).toArray();
    Form form = leaf.declared().form();
    if (!form.isStructured()) {
      return sizes;
    }
    int arrays = leaf.type().arrayRank();
    int rows = sizes[arrays];
    int columns = sizes[sizes.length - 1];
    int free =
        switch (form) {
          case SIMPLEX, SUM_TO_ZERO_VECTOR -> rows - 1;
          case UNIT_VECTOR -> rows == 0 ? -1 : rows;
          case SUM_TO_ZERO_MATRIX -> rows == 0 || columns == 0 ? -1 : (rows - 1) * (columns - 1);
          case COLUMN_STOCHASTIC_MATRIX -> (rows - 1) * columns;
          case ROW_STOCHASTIC_MATRIX -> rows * (columns - 1);
          case CORR_MATRIX, CHOLESKY_FACTOR_CORR -> rows * (rows - 1) / 2;
          case COV_MATRIX, CHOLESKY_FACTOR_COV ->
              rows < columns ? -1 : columns * (columns + 1) / 2 + (rows - columns) * columns;
          default -> rows;
        };
    if (free < 0) {
      throw at.error(
          "A "
              + form.keyword()
              + " cannot have "
              + (form == Form.CHOLESKY_FACTOR_COV ? "fewer rows than columns." : "size 0."));
    }
    int[] result = Arrays.copyOf(sizes, arrays + 1);
    result[arrays] = free;
    return result;
  }

  private Tensor free(int leaf, Storage point, int address) {
    Coordinates where = coordinates.get(leaf);
    return Tensor.stored(
        point,
        false,
        integers(where.sizes),
        new Tensor.Strides(code.integer(address + where.first), integers(where.steps)));
  }

  private List<Node> integers(List<Integer> values) {
    return values.stream().map(code::integer).toList();
  }

  /** The parameter whose coordinates start at an address. The log Jacobian goes to the target. */
  Term constrain(Storage point, int address) {
    Iterator<Integer> next = IntStream.range(0, leaves.size()).iterator();
    return Term.build(
        declare.symbol().type,
        unused -> {
          int number = next.next();
          Declarations.Leaf leaf = leaves.get(number);
          Tensor free = free(number, point, address);
          if (!leaf.declared().isConstrained()) {
            return free.evaluated(code);
          }
          Tensor value =
              unit.memory.allocate(
                  "parameter", leaf.type(), leaf.sizes(), new Blame(declare.at(), ""));
          transform(leaf, free, value, "_from_");
          return value.evaluated(code);
        });
  }

  /** Writes the coordinates of a parameter's value. */
  void unconstrain(Term value, Storage point, int address) {
    for (int i = 0; i < leaves.size(); i++) {
      transform(leaves.get(i), value.leaves().get(i), free(i, point, address), "_free_");
    }
  }

  private void transform(Declarations.Leaf leaf, Tensor from, Tensor to, String direction) {
    Form form = leaf.declared().form();
    int arrays = leaf.type().arrayRank();
    if (form.isStructured()) {
      boolean constraining = direction.equals("_from_");
      unit.memory.forEach(
          leaf.sizes().subList(0, arrays),
          false,
          index -> {
            List<Term> arguments = new ArrayList<>(List.of(unit.views.element(from, index)));
            List<Type> types =
                new ArrayList<>(List.of(constraining ? Type.VECTOR : leaf.type().element()));
            if (constraining) {
              arguments.addAll(Calls.scalars(leaf.sizes().subList(arrays, leaf.sizes().size())));
              types.addAll(Collections.nCopies(leaf.type().innerRank(), Type.INT));
            }
            unit.memory.write(
                unit.views.element(to, index),
                calls.library(form.keyword() + direction, types, arguments).tensor());
          });
      return;
    }
    Map<String, Typed> bounds = leaf.declared().bounds();
    boolean affine = bounds.containsKey("offset") || bounds.containsKey("multiplier");
    Function<List<Node>, Node> first =
        bound(leaf, affine ? "offset" : "lower", affine ? 0 : Double.NEGATIVE_INFINITY);
    Function<List<Node>, Node> second =
        bound(leaf, affine ? "multiplier" : "upper", affine ? 1 : Double.POSITIVE_INFINITY);
    String name =
        affine
            ? "affine"
            : !bounds.containsKey("upper")
                ? "lower"
                : !bounds.containsKey("lower") ? "upper" : "interval";
    unit.memory.forEach(
        leaf.sizes(),
        form == Form.MATRIX,
        index ->
            to.set(
                code,
                index,
                calls.scalar(
                    name + direction,
                    from.at(code, index),
                    first.apply(index),
                    second.apply(index))));
  }

  private Function<List<Node>, Node> bound(Declarations.Leaf leaf, String key, double otherwise) {
    return Objects.requireNonNullElse(declarations.bound(leaf, key), index -> code.real(otherwise));
  }
}

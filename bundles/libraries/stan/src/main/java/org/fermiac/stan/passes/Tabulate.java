package org.fermiac.stan.passes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.runtime.Machine;

/**
 * Computes once, into a table, each costly value in a loop that depends only on data and indices.
 */
final class Tabulate extends Rewriter {
  private static final int LEAST_COST = 4;
  private static final int LARGEST_TABLE = 1 << 22;
  private static final int LARGEST_CHEAP_TABLE = 1 << 15;

  private final Set<Node> fixed = new HashSet<>();
  private final Set<Node> wanted = new HashSet<>();

  Tabulate(List<Node> routine, Layout layout) {
    super(new Builder(layout));
    Node.walk(
        routine,
        node -> {
          if (node.op == Op.FOR
              ? node.range.high() < LARGEST_TABLE
              : DataSlice.follows(node, fixed)) {
            fixed.add(node);
          } else {
            // What a failed check would show is not computed until it fails.
            wanted.addAll(node.op == Op.CHECK ? node.arguments.subList(0, 1) : node.arguments);
          }
        });
  }

  @Override
  void visit(Node node) {
    if (node.op == Op.FOR || !fixed.contains(node) || !wanted.contains(node)) {
      super.visit(node);
      return;
    }
    DataSlice slice = new DataSlice(List.of(node), code.layout());
    int[] extents = slice.loops.stream().mapToInt(loop -> (int) loop.range.high() + 1).toArray();
    double size = Arrays.stream(extents).asDoubleStream().reduce(1, (a, b) -> a * b);
    // A condition is always worth a table: if it never fails, its check goes away.
    boolean worthwhile =
        node.op.isComparison() || node.op == Op.SELECT || slice.cost() >= LEAST_COST;
    // A table for nested loops can be far larger than the data, and slower to read than to compute.
    boolean fits =
        size
            <= (extents.length == 1 || slice.cost() >= DataSlice.FUNCTION_COST
                ? LARGEST_TABLE
                : LARGEST_CHEAP_TABLE);
    if (!worthwhile || !fits || !code.layout().hasRoomFor(4 * size)) {
      super.visit(node);
      return;
    }
    double[] table = new double[(int) size];
    int[] index = new int[extents.length];
    int slot = slice.slot(node);
    for (int i = 0; i < table.length; i++) {
      table[i] = slice.at(index)[slot];
      for (int k = 0; k < index.length && ++index[k] == extents[k]; k++) {
        index[k] = 0;
        Machine.poll();
      }
    }
    Storage storage = code.layout().constant("table", node.real, table);
    Node address = code.integer(code.layout().addressOf(storage));
    for (int k = 0, step = 1; k < extents.length; step *= extents[k], k++) {
      address = code.add(address, code.multiply(copyOf(slice.loops.get(k)), code.integer(step)));
    }
    replace(node, code.load(storage, address));
  }
}

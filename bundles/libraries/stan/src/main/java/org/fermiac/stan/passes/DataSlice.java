package org.fermiac.stan.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.ir.Arithmetic;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;

/** The part of some loops that depends only on data and on their indices, which can be run now. */
final class DataSlice {
  static final int FUNCTION_COST = 20;

  private final Layout layout;
  private final List<Node> order = new ArrayList<>();
  private final Map<Node, Integer> slots = new HashMap<>();
  private final int[][] arguments;
  private final double[] values;

  /** The loops whose indices the results depend on. */
  final List<Node> loops = new ArrayList<>();

  DataSlice(List<Node> results, Layout layout) {
    this.layout = layout;
    results.forEach(this::add);
    values = new double[order.size()];
    arguments = new int[order.size()][3];
    for (int i = 0; i < values.length; i++) {
      Node node = order.get(i);
      values[i] = node.isConstant() ? node.number() : 0;
      for (int k = 0; node.op != Op.FOR && k < node.arguments.size(); k++) {
        arguments[i][k] = slot(node.argument(k));
      }
    }
  }

  /** Whether a node is fixed by the data if its arguments are. */
  static boolean follows(Node node, Set<Node> fixed) {
    boolean eligible =
        node.op == Op.LOAD ? node.storage().isConstant() : node.op.isPure() && node.op != Op.FRAME;
    return eligible
        && node.arguments.stream()
            .allMatch(argument -> argument.isConstant() || fixed.contains(argument));
  }

  private void add(Node node) {
    if (!slots.containsKey(node)) {
      if (node.op == Op.FOR) {
        loops.add(node);
      } else {
        node.arguments.forEach(this::add);
      }
      slots.put(node, order.size());
      order.add(node);
    }
  }

  int slot(Node node) {
    return requireNonNull(slots.get(node));
  }

  /** Roughly what computing the results once costs, in additions. */
  int cost() {
    return order.stream()
        .mapToInt(
            node ->
                node.op == Op.APPLY
                    ? FUNCTION_COST
                    : node.op == Op.DIVIDE || node.op == Op.TO_REAL
                        ? 4
                        : node.isConstant() || (!node.real && node.op != Op.LOAD) ? 0 : 1)
        .sum();
  }

  /** Computes every node at the indices of {@link #loops}, and returns the values by slot. */
  double[] at(int... indices) {
    int next = 0;
    for (int i = 0; i < values.length; i++) {
      Node node = order.get(i);
      int[] from = arguments[i];
      values[i] =
          switch (node.op) {
            case CONSTANT -> values[i];
            case FOR -> indices[next++];
            case LOAD -> layout.valueAt(node.storage(), (int) values[from[0]]);
            default -> Arithmetic.evaluate(node, values[from[0]], values[from[1]], values[from[2]]);
          };
    }
    return values;
  }
}

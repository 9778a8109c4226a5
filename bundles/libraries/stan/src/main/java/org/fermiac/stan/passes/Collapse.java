package org.fermiac.stan.passes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Effects;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;
import org.fermiac.stan.kernels.Product;
import org.fermiac.stan.runtime.Machine;

/**
 * Shortens a loop that only adds to the target, by replacing its rows of data with fewer, weighted
 * ones. Rows are grouped by those data that the terms depend on in any way at all. Where the terms
 * are at most quadratic in the remaining data, as in a normal regression, their sum over a group
 * depends only on its size, mean and covariance, so a few rows that share these will do.
 */
final class Collapse extends Rewriter {
  private static final int FEWEST_ROWS = 24;
  private static final int MOST_COLUMNS = 64;
  private static final int NOT_POLYNOMIAL = 3;

  /**
   * The product of data and a vector that last filled each buffer, while both stay as they were.
   */
  private final Map<Storage, Node> products = new HashMap<>();

  Collapse(Layout layout) {
    super(new Builder(layout));
  }

  @Override
  void visit(Node node) {
    Set<Storage> written = products.isEmpty() ? Set.of() : Effects.of(node).writes();
    products
        .values()
        .removeIf(
            call ->
                written.contains(call.reads().get(1)) || written.contains(call.writes().get(0)));
    if (!(isSum(node) && collapse(node))) {
      Set<Storage> before = Set.copyOf(products.keySet());
      super.visit(node);
      products.keySet().retainAll(before);
    }
    if (node.op == Op.CALL
        && node.invocation().kernel() instanceof Product
        && node.reads().get(0).isConstant()
        && node.arguments.stream().allMatch(Node::isConstant)
        && node.argument(8).is(1)
        && node.argument(7).number() <= MOST_COLUMNS) {
      products.put(node.writes().get(0), node);
    }
  }

  private static boolean isSum(Node loop) {
    return loop.op == Op.FOR
        && loop.argument(0).isConstant()
        && loop.argument(0).number() >= FEWEST_ROWS
        && loop.argument(0).number() <= Machine.LARGEST_VARIABLE / 8.0
        && loop.body.stream()
            .allMatch(
                node ->
                    node.op.isPure()
                        || node.op == Op.LOAD
                        || node.op == Op.GET
                        || node.op == Op.CHECK
                        || node.op == Op.TARGET);
  }

  /** A copy of a loop in which each element of such a product is written out as a sum. */
  private Node expanded(Node loop) {
    Rewriter expander =
        new Rewriter(new Builder(code.layout())) {
          @Override
          void visit(Node node) {
            Node call = node.op == Op.LOAD ? products.get(node.storage()) : null;
            if (call == null) {
              super.visit(node);
              return;
            }
            Node row = code.subtract(copyOf(node.argument(0)), call.argument(4));
            Node sum = code.real(0);
            for (int k = 0; k < call.argument(7).integer(); k++) {
              Node datum =
                  code.load(
                      call.reads().get(0),
                      code.add(row, call.argument(0).integer() + k * call.argument(6).integer()));
              sum =
                  code.add(
                      sum,
                      code.multiply(
                          datum,
                          code.load(
                              call.reads().get(1), code.integer(call.argument(2).integer() + k))));
            }
            replace(node, sum);
          }
        };
    List<Node> copy = expander.rewrite(List.of(loop));
    return copy.get(0);
  }

  private boolean collapse(Node original) {
    Node loop = expanded(original);
    Set<Node> fixed = new HashSet<>(List.of(loop));
    Set<Node> inputs = new LinkedHashSet<>();
    for (Node node : loop.body) {
      if (DataSlice.follows(node, fixed)) {
        fixed.add(node);
      } else {
        node.arguments.stream().filter(fixed::contains).forEach(inputs::add);
      }
    }
    List<Node> rest = loop.body.stream().filter(node -> !fixed.contains(node)).toList();
    List<Node> moments = quadraticInputs(inputs, rest);
    List<Node> columns =
        Stream.concat(inputs.stream().filter(input -> !moments.contains(input)), moments.stream())
            .toList();
    int count = loop.argument(0).integer();
    if (inputs.contains(loop)
        || columns.size() > 2 * MOST_COLUMNS
        || !code.layout().hasRoomFor(4.0 * count * columns.size())) {
      return false;
    }
    List<double[]> rows = Cubature.shorten(table(columns, count), columns.size() - moments.size());
    if (rows.size() > 0.7 * count) {
      return false;
    }
    code.loop(
        code.integer(rows.size()),
        i -> {
          for (int k = 0; k < columns.size(); k++) {
            replace(columns.get(k), column(rows, k, columns.get(k).real, i));
          }
          Node weight = column(rows, columns.size(), true, i);
          for (Node node : rest) {
            if (node.op == Op.TARGET) {
              code.target(code.multiply(copyOf(node.argument(0)), weight));
            } else {
              super.visit(node);
            }
          }
        });
    return true;
  }

  private double[][] table(List<Node> columns, int count) {
    DataSlice slice = new DataSlice(columns, code.layout());
    int[] slots = columns.stream().mapToInt(slice::slot).toArray();
    double[][] rows = new double[count][slots.length + 1];
    for (int i = 0; i < count; i++) {
      double[] values = slice.at(i);
      for (int k = 0; k < slots.length; k++) {
        rows[i][k] = values[slots[k]];
      }
    }
    return rows;
  }

  private Node column(List<double[]> rows, int k, boolean real, Node index) {
    Storage storage =
        code.layout().constant("rows", real, rows.stream().mapToDouble(row -> row[k]).toArray());
    return code.load(storage, code.add(index, code.layout().addressOf(storage)));
  }

  /** As many of the inputs as can be found in which every term is at most quadratic. */
  private static List<Node> quadraticInputs(Set<Node> inputs, List<Node> body) {
    Set<Node> kept = new LinkedHashSet<>(inputs);
    kept.removeIf(input -> !input.real);
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<Node, Integer> degrees = new HashMap<>();
      kept.forEach(input -> degrees.put(input, 1));
      for (int i = 0; i < body.size() && !changed; i++) {
        Node node = body.get(i);
        int degree = degree(node, degrees);
        changed = degree >= NOT_POLYNOMIAL;
        if (changed) {

          List<Node> blamed = node.op == Op.DIVIDE ? List.of(node.argument(1)) : node.arguments;
          blamed.forEach(argument -> drop(argument, degrees, kept));
        } else if (degree > 0) {
          degrees.put(node, degree);
        }
      }
    }
    return List.copyOf(kept);
  }

  private static int degree(Node node, Map<Node, Integer> degrees) {
    int[] of =
        node.arguments.stream().mapToInt(argument -> degrees.getOrDefault(argument, 0)).toArray();
    int highest = Arrays.stream(of).max().orElse(0);
    return switch (node.op) {
      case ADD, SUBTRACT, NEGATE, TARGET -> highest;
      case MULTIPLY -> of[0] + of[1];
      case DIVIDE -> of[1] == 0 ? highest : NOT_POLYNOMIAL;
      default -> highest == 0 ? 0 : NOT_POLYNOMIAL;
    };
  }

  private static void drop(Node node, Map<Node, Integer> degrees, Set<Node> kept) {
    if (degrees.remove(node) != null && !kept.remove(node)) {
      node.arguments.forEach(argument -> drop(argument, degrees, kept));
    }
  }
}

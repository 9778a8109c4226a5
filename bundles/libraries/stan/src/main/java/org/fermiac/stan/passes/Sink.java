package org.fermiac.stan.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;

/**
 * Finds sums that only ever reach the target, and adds their terms to the target directly. The
 * derivative of such a term is known at once, which is what lets a loop be fused with its reverse.
 */
final class Sink {
  private final Layout layout;
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Map<Node, List<Node>> blocks = new HashMap<>();
  private final Map<Storage, List<Node>> accesses = new HashMap<>();
  private final Map<Node, List<Node>> replacements = new HashMap<>();

  private record Addend(double weight, Node value) {}

  private Sink(Layout layout) {
    this.layout = layout;
  }

  static void run(List<Node> code, Layout layout) {
    Sink sink = new Sink(layout);
    List<Node> targets = new ArrayList<>();
    sink.survey(code, targets);
    for (Node target : targets) {
      sink.emit(target, sink.addends(target.argument(0), 1, target));
    }
    sink.apply(code);
  }

  private void survey(List<Node> block, List<Node> targets) {
    for (Node node : block) {
      blocks.put(node, block);
      node.arguments.forEach(argument -> uses.merge(argument, 1, Integer::sum));
      if (node.op == Op.GET || node.op == Op.SET || node.op == Op.DECLARE) {
        accesses.computeIfAbsent(node.storage(), unused -> new ArrayList<>()).add(node);
      } else if (node.op == Op.TARGET) {
        targets.add(node);
      }
      survey(node.body, targets);
      survey(node.otherwise, targets);
    }
  }

  /** Whether a value is computed for one statement alone, each time that it runs. */
  private boolean belongsTo(Node value, Node statement) {
    return uses.getOrDefault(value, 0) == 1 && blocks.get(value) == blocks.get(statement);
  }

  private List<Addend> addends(Node value, double weight, Node statement) {
    List<Addend> addends = new ArrayList<>();
    Deque<Addend> pending = new ArrayDeque<>(List.of(new Addend(weight, value)));
    while (!pending.isEmpty()) {
      Addend next = pending.pop();
      Node node = next.value;
      boolean open = node.real && belongsTo(node, statement);
      if (open && (node.op == Op.ADD || node.op == Op.SUBTRACT)) {
        pending.push(new Addend(node.op == Op.ADD ? next.weight : -next.weight, node.argument(1)));
        pending.push(new Addend(next.weight, node.argument(0)));
      } else if (open && node.op == Op.NEGATE) {
        pending.push(new Addend(-next.weight, node.argument(0)));
      } else if (open
          && node.op == Op.MULTIPLY
          && node.argument(1).isConstant()
          && Double.isFinite(1 / node.argument(1).number() + node.argument(1).number())) {
        pending.push(new Addend(next.weight * node.argument(1).number(), node.argument(0)));
      } else {
        addends.add(next);
      }
    }
    return addends;
  }

  /** Replaces a statement by an increment of the target, less the sums that can be dissolved. */
  private void emit(Node statement, List<Addend> addends) {
    Builder code = new Builder(layout);
    Node sum = code.real(0);
    for (Addend addend : addends) {
      if (!(addend.value.op == Op.GET && belongsTo(addend.value, statement) && dissolve(addend))) {
        sum = code.add(sum, code.multiply(addend.value, code.real(addend.weight)));
      }
    }
    code.target(sum);
    replacements.put(statement, code.block());
  }

  /**
   * Dissolves a cell that is declared, set once, increased any number of times, and then read here,
   * all but the increases in this block.
   */
  private boolean dissolve(Addend total) {
    List<Node> all = requireNonNull(accesses.get(total.value.storage()));
    List<Node> home = blocks.get(total.value);
    int last = all.size() - 1;
    int first = 1;
    // A value that is overwritten at once, such as that of a declaration, does not count.
    while (first + 1 < last
        && all.get(first + 1).op == Op.SET
        && blocks.get(all.get(first + 1)) == home) {
      first++;
    }
    if (last < 2
        || all.get(last) != total.value
        || all.get(first).op != Op.SET
        || blocks.get(all.get(first)) != home
        || (last - first) % 2 == 0) {
      return false;
    }
    Map<Node, List<Addend>> increments = new LinkedHashMap<>();
    increments.put(
        all.get(first), addends(all.get(first).argument(0), total.weight, all.get(first)));
    for (int i = first + 1; i < last; i += 2) {
      Node get = all.get(i);
      Node set = all.get(i + 1);
      if (get.op != Op.GET || set.op != Op.SET || !belongsTo(get, set)) {
        return false;
      }
      List<Addend> addends = addends(set.argument(0), total.weight, set);
      if (!addends.removeIf(addend -> addend.value == get && addend.weight == total.weight)) {
        return false;
      }
      increments.put(set, addends);
    }
    increments.forEach(this::emit);
    return true;
  }

  private void apply(List<Node> block) {
    if (block.isEmpty()) {
      return;
    }
    List<Node> result = new ArrayList<>();
    for (Node node : block) {
      apply(node.body);
      apply(node.otherwise);
      result.addAll(replacements.getOrDefault(node, List.of(node)));
    }
    block.clear();
    block.addAll(result);
  }
}

package org.fermiac.stan.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Effects;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;

/**
 * Folds again with more knowledge: what each cell and address was last given, and the indices of
 * short loops. Together with {@link Prune} this turns small arrays into plain values.
 */
final class Simplify extends Rewriter {
  private static final int MOST_UNROLLED = 8;
  private static final int MOST_NODES_IN_A_LOOP = 900;
  private static final int MOST_NODES_OUTSIDE = 200;
  private static final int MOST_FACTS = 64;

  private final boolean forwards;
  private final boolean unrolls;
  private Map<Storage, List<Fact>> known = new HashMap<>();
  private int depth;

  private record Fact(Node address, Node value) {}

  Simplify(Layout layout, boolean forwards, boolean unrolls) {
    super(new Builder(layout));
    this.forwards = forwards;
    this.unrolls = unrolls;
  }

  @Override
  void visit(Node node) {
    switch (node.op) {
      case GET, LOAD -> read(node);
      case SET, STORE -> write(node);
      case FOR, WHILE, IF -> control(node);
      default -> {
        super.visit(node);
        (node.op == Op.DECLARE ? List.of(node.storage()) : node.writes()).forEach(known::remove);
      }
    }
  }

  private Node address(Node access) {
    return access.storage().isCell() ? code.integer(0) : copyOf(access.argument(0));
  }

  private void read(Node node) {
    Node address = address(node);
    List<Fact> facts = known.getOrDefault(node.storage(), List.of());
    for (Fact fact : facts) {
      if (fact.address == address) {
        replace(node, node.real ? code.toReal(fact.value) : code.toInt(fact.value));
        return;
      }
    }
    super.visit(node);
    if (!node.storage().isConstant()) {
      learn(node.storage(), new ArrayList<>(facts), new Fact(address, copyOf(node)));
    }
  }

  private void write(Node node) {
    Node address = address(node);
    Node value = copyOf(node.argument(node.arguments.size() - 1));
    List<Fact> surviving = new ArrayList<>();
    for (Fact fact : known.getOrDefault(node.storage(), List.of())) {
      if (fact.address == address && fact.value == value) {
        return;
      } else if (areDistinct(fact.address, address)) {
        surviving.add(fact);
      }
    }
    super.visit(node);
    learn(node.storage(), surviving, new Fact(address, value));
  }

  private void learn(Storage storage, List<Fact> facts, Fact fact) {
    if (forwards) {
      facts.add(fact);
      known.put(storage, facts.size() > MOST_FACTS ? facts.subList(1, facts.size()) : facts);
    }
  }

  static boolean areDistinct(Node a, Node b) {
    return a.range.high() < b.range.low()
        || b.range.high() < a.range.low()
        || (a != b && variablePart(a) == variablePart(b));
  }

  private static Node variablePart(Node address) {
    return address.op == Op.ADD && address.argument(1).isConstant() ? address.argument(0) : address;
  }

  private void control(Node node) {
    Node argument = node.op == Op.WHILE ? node : copyOf(node.argument(0));
    if (node.op == Op.IF && argument.isConstant()) {
      block(argument.is(0) ? node.otherwise : node.body);
    } else if (node.op == Op.FOR && argument.isConstant() && isShort(node, argument.integer())) {
      for (int i = 0; i < argument.integer(); i++) {
        iteration(node, code.integer(i));
      }
    } else {
      Map<Storage, List<Fact>> before = known;
      Set<Storage> written = Effects.of(node).writes();
      if (node.op == Op.IF) {
        code.branch(
            argument, () -> knowing(before, node.body), () -> knowing(before, node.otherwise));
      } else {
        written.forEach(before::remove);
        known = new HashMap<>(before);
        depth++;
        super.visit(node);
        depth--;
      }
      written.forEach(before::remove);
      known = before;
    }
  }

  private void knowing(Map<Storage, List<Fact>> facts, List<Node> block) {
    known = new HashMap<>(facts);
    block(block);
  }

  private boolean isShort(Node loop, int count) {
    return count <= 1
        || (unrolls
            && count <= MOST_UNROLLED
            && count * Node.work(loop.body)
                <= (depth > 0 ? MOST_NODES_IN_A_LOOP : MOST_NODES_OUTSIDE));
  }
}

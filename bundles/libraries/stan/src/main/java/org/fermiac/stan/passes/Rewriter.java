package org.fermiac.stan.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Node;

/** Copies code through a builder, which folds it again. Subclasses change some nodes on the way. */
class Rewriter {
  final Builder code;
  private final Map<Node, Node> copies = new HashMap<>();

  Rewriter(Builder code) {
    this.code = code;
  }

  /** Returns the copy of a whole routine. */
  final List<Node> rewrite(List<Node> routine) {
    block(routine);
    return code.block();
  }

  void block(List<Node> block) {
    for (Node node : block) {
      visit(node);
    }
  }

  void visit(Node node) {
    switch (node.op) {
      case FOR -> code.loop(copyOf(node.argument(0)), index -> iteration(node, index));
      case WHILE -> code.loopWhile(node.storage(), () -> block(node.body));
      case IF ->
          code.branch(
              copyOf(node.argument(0)), () -> block(node.body), () -> block(node.otherwise));
      default -> replace(node, code.copy(node, arguments(node)));
    }
  }

  /** Copies the body of a loop, for a given index. */
  final void iteration(Node loop, Node index) {
    replace(loop, index);
    block(loop.body);
  }

  final void replace(Node node, Node copy) {
    copies.put(node, copy);
  }

  /** What stands for a node in the copy: itself, if it is defined outside the code being copied. */
  final Node copyOf(Node node) {
    return node.isConstant()
        ? code.constant(node.real, node.number())
        : copies.getOrDefault(node, node);
  }

  final List<Node> arguments(Node node) {
    Node[] arguments = new Node[node.arguments.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = copyOf(node.argument(i));
    }
    return List.of(arguments);
  }
}

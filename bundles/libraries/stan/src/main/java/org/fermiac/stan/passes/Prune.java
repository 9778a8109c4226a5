package org.fermiac.stan.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;
import org.jspecify.annotations.Nullable;

/**
 * Removes whatever affects neither the target, a check, the caller's memory nor what is printed.
 */
final class Prune {
  private final Map<Node, Node> parents = new HashMap<>();
  private final Map<Storage, List<Node>> writers = new HashMap<>();
  private final Set<Node> live = new HashSet<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  private Prune() {}

  static void run(List<Node> code) {
    Prune prune = new Prune();
    prune.survey(code, null);
    prune.propagate();
    prune.sweep(code);
  }

  private void survey(List<Node> block, @Nullable Node parent) {
    for (Node node : block) {
      if (parent != null) {
        parents.put(node, parent);
      }
      boolean essential =
          node.op == Op.TARGET
              || node.op == Op.CHECK
              || node.op == Op.DRAW
              || node.op == Op.RESERVE
              || node.op == Op.WHILE
              || (node.op == Op.CALL && !node.invocation().kernel().isPure());
      for (Storage storage : node.op == Op.DECLARE ? List.of(node.storage()) : node.writes()) {
        writers.computeIfAbsent(storage, unused -> new ArrayList<>()).add(node);
        essential |= storage.role != Storage.Role.PRIVATE;
      }
      if (essential) {
        mark(node);
      }
      survey(node.body, node);
      survey(node.otherwise, node);
    }
  }

  private void mark(@Nullable Node node) {
    if (node != null && live.add(node)) {
      pending.push(node);
    }
  }

  private void propagate() {
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      mark(parents.get(node));
      for (Node argument : node.arguments) {
        mark(argument);
      }
      keep(node.reads());
      if (node.op == Op.CALL) {
        keep(node.writes());
      }
    }
  }

  private void keep(List<Storage> storages) {
    for (Storage storage : storages) {
      List<Node> nodes = writers.remove(storage);
      if (nodes != null) {
        nodes.forEach(this::mark);
      }
    }
  }

  private void sweep(List<Node> block) {
    if (!block.isEmpty()) {
      block.retainAll(live);
      for (Node node : block) {
        sweep(node.body);
        sweep(node.otherwise);
      }
    }
  }
}

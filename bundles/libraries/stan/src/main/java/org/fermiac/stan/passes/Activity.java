package org.fermiac.stan.passes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;

/** Which values and storages depend, smoothly, on the independent buffers. */
final class Activity {
  private final Set<Object> active = new HashSet<>();

  Activity(List<Node> code) {
    Map<Object, List<Object>> dependants = new HashMap<>();
    BiConsumer<Object, Object> flow =
        (from, to) -> dependants.computeIfAbsent(from, unused -> new ArrayList<>()).add(to);
    Deque<Object> pending = new ArrayDeque<>();
    Node.walk(
        code,
        node -> {
          for (int i = 0; i < node.arguments.size(); i++) {
            if (node.argument(i).real
                && (node.real || !node.writes().isEmpty())
                && !(node.op == Op.APPLY && node.primitive().isFlatIn(i))) {
              flow.accept(node.argument(i), node);
            }
          }
          for (Storage read : node.reads()) {
            flow.accept(read, node);
            if (read.role == Storage.Role.INDEPENDENT) {
              pending.push(read);
            }
          }
          for (Storage written : node.writes()) {
            if (written.real) {
              flow.accept(node, written);
            }
          }
        });
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (active.add(next)) {
        dependants.getOrDefault(next, List.of()).forEach(pending::push);
      }
    }
  }

  boolean of(Node value) {
    return active.contains(value);
  }

  boolean of(Storage storage) {
    return active.contains(storage);
  }

  /** Whether a statement, or one inside it, has anything to do in the reverse sweep. */
  boolean matters(Node statement) {
    for (Storage storage : statement.writes()) {
      if (of(storage)) {
        return true;
      }
    }
    return (statement.op == Op.TARGET && of(statement.argument(0)))
        || (statement.op.hasBody()
            && (statement.body.stream().anyMatch(this::matters)
                || statement.otherwise.stream().anyMatch(this::matters)));
  }
}

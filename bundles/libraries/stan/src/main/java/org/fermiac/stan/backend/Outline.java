package org.fermiac.stan.backend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;
import org.jspecify.annotations.Nullable;

/**
 * Divides code into methods. HotSpot compiles none of 8,000 bytes or more, and compiles a loop
 * sooner and better when it has a method to itself.
 */
final class Outline {
  /** A loop that does this much is worth a call. */
  private static final int BUSY = 400;

  private static final int MANY_RUNS = 48;

  /** The key of the routine's result among the registers. */
  static final Storage RESULT = Storage.cell("result", true);

  /** The methods, of which the last is the entry. */
  final List<Part> parts = new ArrayList<>();

  private final int limit;
  private final Map<Object, Part> onlyUser = new HashMap<>();
  private final Set<Object> shared = new LinkedHashSet<>();
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Map<Node, List<Item>> homes = new HashMap<>();
  private final Set<Node> usedElsewhere = new HashSet<>();

  /** One method, with the values and cells that it touches. */
  static final class Part {
    final String name;
    final List<Item> items;
    final Set<Object> touched = new LinkedHashSet<>();
    final Set<Object> assigned = new HashSet<>();
    boolean callsOthers;

    Part(String name, List<Item> items) {
      this.name = name;
      this.items = items;
    }
  }

  /** A node with its blocks, or else a call of another method. */
  record Item(
      @Nullable Node node,
      @Nullable Part callee,
      List<Item> body,
      List<Item> otherwise,
      int weight) {}

  /** Outlines code so that no method has much more than so many nodes. */
  Outline(List<Node> code, int limit) {
    this.limit = limit;
    newPart(items(code, false, limit));
    shared.add(RESULT);
    for (Part part : parts) {
      survey(part, part.items);
    }
  }

  /** The values and cells that more than one method touches, which live in fields. */
  Set<Object> shared() {
    return shared;
  }

  /** Whether a value is computed at its only use, on the stack. */
  boolean isInlined(Node node) {
    return node.op.isPure() && uses.getOrDefault(node, 0) <= 1 && !usedElsewhere.contains(node);
  }

  private List<Item> items(List<Node> block, boolean inLoop, int most) {
    List<Item> items = new ArrayList<>();
    for (Node node : block) {
      int share = node.otherwise.isEmpty() ? limit - 4 : limit / 2 - 2;
      List<Item> body = items(node.body, inLoop || node.op.isLoop(), share);
      List<Item> otherwise = items(node.otherwise, inLoop, share);
      int own =
          node.op == Op.CHECK || node.op == Op.CALL
              ? 1 + node.arguments.size()
              : node.op.hasBody() ? 4 : 1;
      Item item = new Item(node, null, body, otherwise, own + weight(body) + weight(otherwise));
      items.add(deservesAMethod(node, inLoop) ? call(List.of(item)) : item);
    }
    while (weight(items) > most) {
      items = packed(items);
    }
    return items;
  }

  /** Within another loop, only one that is known to be long does. */
  private static boolean deservesAMethod(Node node, boolean inLoop) {
    boolean isLong = node.op == Op.FOR && node.argument(0).range.low() >= MANY_RUNS;
    boolean isStrip =
        node.op == Op.FOR
            && node.argument(0).range.isWithin(1, 1 << 10)
            && node.argument(0).range.high() >= 4 * MANY_RUNS;
    return node.op.isLoop() && (!inLoop || isLong || isStrip) && Node.work(List.of(node)) > BUSY;
  }

  private List<Item> packed(List<Item> items) {
    List<Item> calls = new ArrayList<>();
    for (int start = 0, end; start < items.size(); start = end) {
      int weight = items.get(start).weight;
      for (end = start + 1; end < items.size() && weight + items.get(end).weight <= limit; end++) {
        weight += items.get(end).weight;
      }
      calls.add(call(items.subList(start, end)));
    }
    return calls;
  }

  private Item call(List<Item> items) {
    return new Item(null, newPart(items), List.of(), List.of(), 1);
  }

  private Part newPart(List<Item> items) {
    Part part = new Part("part" + parts.size(), new ArrayList<>(items));
    parts.add(part);
    return part;
  }

  private static int weight(List<Item> items) {
    int weight = 0;
    for (Item item : items) {
      weight += item.weight;
    }
    return weight;
  }

  private void survey(Part part, List<Item> items) {
    for (Item item : items) {
      Node node = item.node;
      if (node == null) {
        part.callsOthers = true;
        continue;
      }
      for (Node argument : node.arguments) {
        if (!argument.isConstant()) {
          touch(part, argument, false);
          uses.merge(argument, 1, Integer::sum);
          if (homes.get(argument) != items) {
            usedElsewhere.add(argument);
          }
        }
      }
      if (node.op.yieldsValue() || node.op == Op.FOR) {
        touch(part, node, true);
        homes.put(node, items);
      }
      if (node.op == Op.GET || node.op == Op.SET || node.op == Op.WHILE || node.op == Op.TARGET) {
        touch(
            part,
            node.op == Op.TARGET ? RESULT : node.storage(),
            node.op == Op.SET || node.op == Op.TARGET);
      }
      survey(part, item.body);
      survey(part, item.otherwise);
    }
  }

  private void touch(Part part, Object register, boolean assigns) {
    part.touched.add(register);
    if (assigns) {
      part.assigned.add(register);
    }
    Part first = onlyUser.putIfAbsent(register, part);
    if (first != null && first != part) {
      shared.add(register);
    }
  }
}

package org.fermiac.stan.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.fermiac.stan.ir.Builder;
import org.fermiac.stan.ir.Effects;
import org.fermiac.stan.ir.Layout;
import org.fermiac.stan.ir.Node;
import org.fermiac.stan.ir.Op;
import org.fermiac.stan.ir.Storage;

/**
 * Joins the last loop that reads a buffer with the loops that filled it, element by element. The
 * buffer then need not exist, and the joined loop can often be fused with its reverse.
 */
final class Merge {
  private final List<Node> block;
  private final Layout layout;
  private final Map<Node, Effects> effects = new HashMap<>();

  private Merge(List<Node> block, Layout layout) {
    this.block = block;
    this.layout = layout;
  }

  /** Returns whether anything was joined. */
  static boolean run(List<Node> block, Layout layout) {
    boolean changed = false;
    Merge merge = new Merge(block, layout);
    for (int i = block.size() - 1; i >= 0; i--) {
      changed |= run(block.get(i).body, layout);
      changed |= run(block.get(i).otherwise, layout);
      while (merge.joinProducer(i)) {
        changed = true;
        i--;
      }
    }
    return changed;
  }

  /** Removes stores that nothing reads, since the loads after them have been forwarded. */
  static void dropDeadStores(List<Node> block, Layout layout) {
    Merge merge = new Merge(block, layout);
    for (int i = 0; i < block.size(); i++) {
      Node loop = block.get(i);
      dropDeadStores(loop.body, layout);
      dropDeadStores(loop.otherwise, layout);
      for (Storage buffer :
          isCandidate(loop) ? merge.effectsOf(loop).writes() : Set.<Storage>of()) {
        if (merge.isLastUse(buffer, i) && offset(List.of(loop), buffer).isPresent()) {
          for (int k = loop.body.size() - 1;
              k >= 0 && !Effects.of(loop.body.get(k)).reads().contains(buffer);
              k--) {
            if (loop.body.get(k).op == Op.STORE && loop.body.get(k).storage() == buffer) {
              loop.body.remove(k);
            }
          }
        }
      }
    }
  }

  private Effects effectsOf(Node node) {
    return effects.computeIfAbsent(node, Effects::of);
  }

  private static boolean isCandidate(Node node) {
    if (node.op != Op.FOR || !node.argument(0).isConstant()) {
      return false;
    }
    List<Node> obstacles = new ArrayList<>();
    node.walk(
        inner -> {
          if (inner.op == Op.CALL || inner.op == Op.DRAW || inner.op == Op.WHILE) {
            obstacles.add(inner);
          }
        });
    return obstacles.isEmpty();
  }

  private boolean isLastUse(Storage buffer, int position) {
    return !buffer.isCell()
        && buffer.role == Storage.Role.PRIVATE
        && block.subList(0, position).stream()
            .anyMatch(node -> node.op == Op.DECLARE && node.storage() == buffer)
        && block.subList(position + 1, block.size()).stream()
            .noneMatch(node -> effectsOf(node).reads().contains(buffer));
  }

  private boolean joinProducer(int position) {
    Node consumer = block.get(position);
    if (!isCandidate(consumer)) {
      return false;
    }
    Effects own = effectsOf(consumer);
    for (int i = position - 1; i >= 0; i--) {
      Node producer = block.get(i);
      if (producer.op == Op.FOR
          && producer.argument(0).is(consumer.argument(0).number())
          && isCandidate(producer)
          && effectsOf(producer).writes().stream()
              .allMatch(
                  storage ->
                      effectsOf(producer).declares().contains(storage)
                          || isLastUse(storage, position))
          && effectsOf(producer).conflictsWith(own)
          && canJoin(i, position)) {
        join(i, position);
        return true;
      }
    }
    return false;
  }

  private boolean canJoin(int from, int to) {
    Effects first = effectsOf(block.get(from));
    Effects second = effectsOf(block.get(to));
    Set<Storage> shared = new HashSet<>();
    first.writes().stream()
        .filter(storage -> second.reads().contains(storage) || second.writes().contains(storage))
        .forEach(shared::add);
    second.writes().stream().filter(first.reads()::contains).forEach(shared::add);
    return shared.stream()
            .allMatch(
                storage -> offset(List.of(block.get(from), block.get(to)), storage).isPresent())
        && block.subList(from + 1, to).stream()
            .map(this::effectsOf)
            .noneMatch(
                between ->
                    between.conflictsWith(first)
                        || !Collections.disjoint(between.declares(), first.reads())
                        || !Collections.disjoint(between.declares(), first.writes()));
  }

  /** The one offset from their own indices at which loops use a buffer, if there is only one. */
  private static OptionalInt offset(List<Node> loops, Storage buffer) {
    Set<OptionalInt> offsets = new HashSet<>();
    for (Node loop : loops) {
      loop.walk(
          node -> {
            if (node.reads().contains(buffer) || node.writes().contains(buffer)) {
              Node address = buffer.isCell() ? node : node.argument(0);
              boolean follows =
                  address.op == Op.ADD
                      && address.argument(0) == loop
                      && address.argument(1).isConstant();
              offsets.add(
                  follows ? OptionalInt.of(address.argument(1).integer()) : OptionalInt.empty());
            }
          });
    }
    return offsets.size() == 1 ? offsets.iterator().next() : OptionalInt.empty();
  }

  private void join(int from, int to) {
    Node producer = block.get(from);
    Node consumer = block.get(to);
    Rewriter joiner = new Rewriter(new Builder(layout));
    joiner.code.loop(
        consumer.argument(0),
        i -> {
          joiner.iteration(producer, i);
          joiner.iteration(consumer, i);
        });
    block.set(to, joiner.code.block().get(0));
    block.remove(from);
  }
}

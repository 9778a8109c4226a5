package org.fermiac.stan.ir;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The storages that a piece of code reads, writes and declares. */
public record Effects(Set<Storage> reads, Set<Storage> writes, Set<Storage> declares) {
  public static Effects of(List<Node> block) {
    Effects effects = new Effects(new HashSet<>(), new HashSet<>(), new HashSet<>());
    Node.walk(
        block,
        node -> {
          effects.reads.addAll(node.reads());
          effects.writes.addAll(node.writes());
          if (node.op == Op.DECLARE) {
            effects.declares.add(node.storage());
          }
        });
    return effects;
  }

  public static Effects of(Node node) {
    return of(List.of(node));
  }

  /** Whether the order of the two pieces could matter. */
  public boolean conflictsWith(Effects other) {
    return !Collections.disjoint(writes, other.writes)
        || !Collections.disjoint(writes, other.reads)
        || !Collections.disjoint(reads, other.writes);
  }
}

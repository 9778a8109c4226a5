package org.fermiac.graphical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Names;

/**
 * Groups a network's nodes so that Gibbs sampling cannot be trapped.
 *
 * <p>A table ties nodes together when its possible entries are not simply every combination of each
 * node's possible states. If all nodes so tied share a block, the support is a product over the
 * blocks, and one sweep can reach any part of it.
 */
final class Blocking {
  /** The table entries that a block may cost, and the further entries for each of its nodes. */
  private static final long ENTRIES = 1 << 16;

  private static final long ENTRIES_PER_NODE = 1 << 10;

  /** Nodes that are redrawn together. */
  static final class Block {
    final int[] nodes;
    final Elimination plan;

    Block(int[] nodes, Elimination plan) {
      this.nodes = nodes;
      this.plan = plan;
    }
  }

  final List<Block> blocks = new ArrayList<>();
  private final Network network;

  /** For each node, the nodes whose tables mention it. */
  private final List<List<Integer>> tablesOf = new ArrayList<>();

  private final BitSet tying = new BitSet();
  private final BitSet unresolved = new BitSet();

  Blocking(Network network) {
    this.network = network;
    Arrays.stream(network.states).forEach(unused -> tablesOf.add(new ArrayList<>()));
    for (int table = 0; table < network.states.length; table++) {
      for (int node : family(table)) {
        tablesOf.get(node).add(table);
      }
      tying.set(table, ties(network.factors.get(table)));
    }
    BitSet placed = new BitSet();
    for (int node : network.order) {
      if (network.observed(node) < 0 && !placed.get(node)) {
        int[] group = tiedTo(node, placed);
        if (!add(group, ENTRIES + ENTRIES_PER_NODE * group.length)) {
          split(group);
        }
      }
    }
  }

  /** Why these blocks may still be trapped. */
  Optional<String> trap() {
    return zerosIn(unresolved)
        .map(zeros -> zeros + " tie together too many nodes to redraw at once");
  }

  /** Why nodes that are redrawn one at a time may be trapped. */
  Optional<String> trapIfSplit() {
    return zerosIn(tying).map(zeros -> zeros + " tie nodes together");
  }

  private Optional<String> zerosIn(BitSet tables) {
    return tables.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "zeros in the tables of " + Names.list(network.names(tables.stream().toArray())));
  }

  /** Falls back on a block for each tying table, which frees many traps but not all. */
  private void split(int[] group) {
    BitSet covered = new BitSet();
    for (int table : tables(group).filter(tying::get).toArray()) {
      unresolved.set(table);
      int[] family = family(table);
      if (add(family, ENTRIES)) {
        Arrays.stream(family).forEach(covered::set);
      }
    }
    Arrays.stream(group)
        .filter(node -> !covered.get(node))
        .forEach(node -> add(new int[] {node}, Long.MAX_VALUE));
  }

  private boolean add(int[] nodes, long limit) {
    List<Factor> factors = tables(nodes).mapToObj(network.factors::get).toList();
    Optional<Elimination> plan = Elimination.plan(network.states, factors, nodes, limit);
    plan.ifPresent(found -> blocks.add(new Block(nodes, found)));
    return plan.isPresent();
  }

  private IntStream tables(int[] nodes) {
    return Arrays.stream(nodes)
        .flatMap(node -> tablesOf.get(node).stream().mapToInt(Integer::intValue))
        .distinct();
  }

  private int[] family(int table) {
    return Arrays.stream(network.factors.get(table).scope)
        .filter(node -> network.observed(node) < 0)
        .toArray();
  }

  private int[] tiedTo(int start, BitSet placed) {
    List<Integer> group = new ArrayList<>(List.of(start));
    placed.set(start);
    for (int i = 0; i < group.size(); i++) {
      for (int table : tablesOf.get(group.get(i))) {
        for (int node : tying.get(table) ? family(table) : new int[0]) {
          if (!placed.get(node)) {
            placed.set(node);
            group.add(node);
          }
        }
      }
    }
    return Elimination.ints(group);
  }

  private boolean ties(Factor factor) {
    if (Arrays.stream(factor.logValues).allMatch(Double::isFinite)) {
      return false;
    }
    int[] scope = factor.scope;
    BitSet[] possible = Stream.generate(BitSet::new).limit(scope.length).toArray(BitSet[]::new);
    int[] digits = new int[scope.length];
    long count = 0;
    for (int entry = 0; entry < factor.logValues.length; entry++) {
      boolean allowed = Double.isFinite(factor.logValues[entry]);
      for (int i = 0; allowed && i < scope.length; i++) {
        digits[i] = entry / factor.strides[i] % network.states[scope[i]];
        allowed = network.observed(scope[i]) < 0 || network.observed(scope[i]) == digits[i];
      }
      if (allowed) {
        count++;
        for (int i = 0; i < scope.length; i++) {
          possible[i].set(digits[i]);
        }
      }
    }
    return count
        < Arrays.stream(possible).mapToLong(BitSet::cardinality).reduce(1, (a, b) -> a * b);
  }
}

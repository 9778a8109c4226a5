package org.fermiac.graphical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Names;

/**
 * Groups a network's nodes so that Gibbs sampling cannot be trapped.
 *
 * <p>A table ties nodes together when its possible entries are not simply every combination of each
 * node's possible states. If all nodes so tied share a block, the support is a product over the
 * blocks, and one sweep can reach any part of it. Tables that are nearly deterministic trap a chain
 * for a long time instead of for ever, so their nodes share a block too where that is cheap
 * (Jensen, Kjærulff and Kong 1995).
 */
final class Blocking {
  /** The table entries that a block may cost, and the further entries for each of its nodes. */
  private static final long ENTRIES = 1 << 16;

  private static final long ENTRIES_PER_NODE = 1 << 10;

  /** A block that only speeds mixing must be cheap. */
  private static final long TIGHT_ENTRIES_PER_NODE = 1 << 7;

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
  private final boolean joins;

  /** For each node, the nodes whose tables mention it. */
  private final List<List<Integer>> tablesOf = new ArrayList<>();

  private final BitSet tying = new BitSet();
  private final BitSet unresolved = new BitSet();

  /** Unless it {@code joins} nodes, each is a block of its own. */
  Blocking(Network network, boolean joins) {
    this.network = network;
    this.joins = joins;
    Arrays.stream(network.states).forEach(unused -> tablesOf.add(new ArrayList<>()));
    BitSet binding = new BitSet();
    for (int table = 0; table < network.states.length; table++) {
      for (int node : family(table)) {
        tablesOf.get(node).add(table);
      }
      tying.set(table, ties(network.factors.get(table)));
      binding.set(table, tying.get(table) || isTight(table));
    }
    int[] free = Arrays.stream(network.order).filter(node -> network.observed(node) < 0).toArray();
    if (!joins) {
      unresolved.or(tying);
      Arrays.stream(free).forEach(node -> add(new int[] {node}, Long.MAX_VALUE));
      return;
    }
    for (int[] wide : groups(free, binding)) {
      if (!add(wide, TIGHT_ENTRIES_PER_NODE * wide.length)) {
        for (int[] group : groups(wide, tying)) {
          if (!add(group, ENTRIES + ENTRIES_PER_NODE * group.length)) {
            split(group);
          }
        }
      }
    }
  }

  /** Why these blocks may be trapped. */
  Optional<String> trap() {
    String ending =
        joins ? " tie together too many nodes to redraw at once" : " tie nodes together";
    return unresolved.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "zeros in the tables of "
                + Names.list(network.names(unresolved.stream().toArray()))
                + ending);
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

  /** Splits nodes into the groups that these tables connect. */
  private List<int[]> groups(int[] nodes, BitSet connecting) {
    List<int[]> groups = new ArrayList<>();
    Set<Integer> placed = new HashSet<>();
    for (int start : nodes) {
      if (placed.add(start)) {
        List<Integer> group = new ArrayList<>(List.of(start));
        for (int i = 0; i < group.size(); i++) {
          for (int table : tablesOf.get(group.get(i))) {
            if (connecting.get(table)) {
              Arrays.stream(family(table)).filter(placed::add).forEach(group::add);
            }
          }
        }
        groups.add(Elimination.ints(group));
      }
    }
    return groups;
  }

  /** Whether the parents can make some state both nearly certain and nearly impossible. */
  private boolean isTight(int table) {
    double[] logs = network.factors.get(table).logValues;
    int states = network.states[table];
    for (int state = 0; state < states; state++) {
      double least = 0;
      double most = Double.NEGATIVE_INFINITY;
      for (int entry = state; entry < logs.length; entry += states) {
        least = Math.min(least, logs[entry]);
        most = Math.max(most, logs[entry]);
      }
      if (most >= Math.log(0.9) && least <= Math.log(0.05)) {
        return true;
      }
    }
    return false;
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

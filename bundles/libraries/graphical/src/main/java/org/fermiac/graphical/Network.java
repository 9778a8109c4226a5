package org.fermiac.graphical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Variable;

/** A directed acyclic network, with the states that some of its nodes are given to have. */
final class Network {
  final List<Variable> variables;
  final int[] states;

  /** Every node, with parents before their children. */
  final int[] order;

  /** The nodes that are not observed, which are the model's coordinates. */
  final int[] free;

  /** For each node, its table, over its parents and then itself. */
  final List<Factor> factors = new ArrayList<>();

  private final Node[] nodes;
  private final int[] observed;

  Network(List<Node> nodes, Map<String, String> given) {
    this.nodes = nodes.toArray(Node[]::new);
    variables = nodes.stream().map(node -> node.variable).toList();
    states = variables.stream().mapToInt(variable -> variable.states().size()).toArray();
    order = parentsFirst();
    observed = observe(given);
    free = IntStream.range(0, states.length).filter(node -> observed[node] < 0).toArray();
    // Arrays compare by identity, so nodes that share a table share its logarithms.
    Map<Object, double[]> logTables = new HashMap<>();
    for (Node node : nodes) {
      int[] scope = Arrays.copyOf(node.parents, node.parents.length + 1);
      scope[node.parents.length] = factors.size();
      double[] logTable =
          logTables.computeIfAbsent(
              node.table, unused -> Arrays.stream(node.table).map(Math::log).toArray());
      factors.add(new Factor(scope, states, logTable));
    }
  }

  /** The state that a node is given to have, or −1. */
  int observed(int node) {
    return observed[node];
  }

  int[] observedNodes() {
    return IntStream.range(0, states.length).filter(node -> observed[node] >= 0).toArray();
  }

  /** A state for every node: the observed one, or else the first. */
  int[] newAssignment() {
    return Arrays.stream(observed).map(state -> Math.max(state, 0)).toArray();
  }

  void toAssignment(double[] point, int[] assignment) {
    for (int i = 0; i < free.length; i++) {
      assignment[free[i]] = (int) point[i];
    }
  }

  void toPoint(int[] assignment, double[] point) {
    for (int i = 0; i < free.length; i++) {
      point[i] = assignment[free[i]];
    }
  }

  /** The state at a quantile of a node's distribution given its parents. */
  int quantile(int node, int[] assignment, double uniform) {
    int row = factors.get(node).index(assignment, nodes[node].parents.length);
    return Posterior.choose(nodes[node].table, row, states[node], uniform);
  }

  double logProbability(int[] assignment) {
    double sum = 0;
    for (Factor factor : factors) {
      sum += factor.logValue(assignment);
    }
    return sum;
  }

  /** These nodes and their ancestors. All other tables sum to one, and can be left out. */
  BitSet ancestry(int... of) {
    BitSet kept = new BitSet();
    Arrays.stream(of).forEach(kept::set);
    for (int i = order.length - 1; i >= 0; i--) {
      if (kept.get(order[i])) {
        Arrays.stream(nodes[order[i]].parents).forEach(kept::set);
      }
    }
    return kept;
  }

  /** Plans to sum out the unobserved nodes of a set that holds its own ancestors. */
  Optional<Elimination> plan(BitSet part, long limit) {
    return Elimination.plan(
        states,
        part.stream().mapToObj(factors::get).toList(),
        Arrays.stream(order).filter(node -> part.get(node) && observed[node] < 0).toArray(),
        limit);
  }

  List<String> names(int[] of) {
    return Arrays.stream(of).mapToObj(node -> variables.get(node).name()).toList();
  }

  /** A depth-first search with its own stack, as a chain may be a million nodes deep. */
  private int[] parentsFirst() {
    IntStream.Builder sorted = IntStream.builder();
    int[] parentsSeen = new int[nodes.length];
    BitSet entered = new BitSet();
    BitSet done = new BitSet();
    Deque<Integer> path = new ArrayDeque<>();
    for (int root = 0; root < nodes.length; root = done.nextClearBit(root)) {
      path.push(root);
      while (!path.isEmpty()) {
        int node = path.getFirst();
        entered.set(node);
        if (parentsSeen[node] == nodes[node].parents.length) {
          sorted.add(path.pop());
          done.set(node);
          continue;
        }
        int parent = nodes[node].parents[parentsSeen[node]++];
        if (!entered.get(parent)) {
          path.push(parent);
        } else if (!done.get(parent)) {
          throw cycle(path, parent);
        }
      }
    }
    return sorted.build().toArray();
  }

  private InputException cycle(Deque<Integer> path, int start) {
    IntStream between = path.stream().mapToInt(Integer::intValue).takeWhile(node -> node != start);
    int[] loop =
        IntStream.concat(IntStream.of(start), IntStream.concat(between, IntStream.of(start)))
            .toArray();
    return new InputException(
        "The network has a cycle: "
            + String.join(" -> ", names(loop))
            + ". No node may be its own ancestor, so remove one of these links.");
  }

  private int[] observe(Map<String, String> given) {
    int[] result = new int[nodes.length];
    Arrays.fill(result, -1);
    List<String> names = variables.stream().map(Variable::name).toList();
    given.forEach(
        (name, state) -> {
          String where = "Given " + name + "=" + state + ": ";
          int node = match(name, names, where + "there is no variable");
          String lacks = where + names.get(node) + " has no state";
          int index = match(state, variables.get(node).states(), lacks);
          if (result[node] >= 0 && result[node] != index) {
            throw new InputException(where + names.get(node) + " is already given another state.");
          }
          result[node] = index;
        });
    return result;
  }

  /** The name as typed, or else the only one that differs in letter case alone. */
  private static int match(String typed, List<String> known, String problem) {
    int exact = known.indexOf(typed);
    if (exact >= 0) {
      return exact;
    }
    List<String> alike = known.stream().filter(typed::equalsIgnoreCase).toList();
    if (alike.size() != 1) {
      throw new InputException(problem + " \"" + typed + "\". " + Names.suggestion(typed, known));
    }
    return known.indexOf(alike.get(0));
  }
}

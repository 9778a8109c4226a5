package org.fermiac.graphical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * An order in which to sum variables out, chosen greedily to keep tables small.
 *
 * @param separators for each variable in turn, those still present that it is linked to
 * @param entries the size of all tables together
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record EliminationOrder(int[] variables, int[][] separators, long entries) {
  /** The best order among the heuristics, unless its tables would have too many entries. */
  static Optional<EliminationOrder> find(
      int[] states, List<Factor> factors, int[] variables, long limit) {
    Optional<EliminationOrder> byFill = new Search(states, factors, variables, true).run(limit);
    if (byFill.isPresent() && byFill.get().entries() <= 64L * variables.length) {
      return byFill;
    }
    // The given order sweeps across a lattice, where greedy choices leave ragged frontiers.
    long toBeat = byFill.map(EliminationOrder::entries).orElse(limit);
    return new Search(states, factors, variables, false).run(toBeat).or(() -> byFill);
  }

  private record Candidate(double fill, int position) {}

  /** Eliminates on the graph alone, by least weighted fill-in (Kjærulff 1990) or as given. */
  private static final class Search {
    /** No table over more variables than this can be held, so its fill-in need not be counted. */
    private static final int MOST_NEIGHBOURS = 40;

    private final int[] states;
    private final int[] variables;
    private final boolean greedy;
    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final Candidate[] candidates;
    private final NavigableSet<Candidate> queue =
        new TreeSet<>(
            Comparator.comparingDouble(Candidate::fill).thenComparingInt(Candidate::position));

    Search(int[] states, List<Factor> factors, int[] variables, boolean greedy) {
      this.states = states;
      this.variables = variables;
      this.greedy = greedy;
      Map<Integer, Integer> positions = new HashMap<>();
      for (int variable : variables) {
        positions.put(variable, neighbours.size());
        neighbours.add(new TreeSet<>());
      }
      for (Factor factor : factors) {
        link(
            Arrays.stream(factor.scope).mapToObj(positions::get).filter(Objects::nonNull).toList());
      }
      candidates = new Candidate[variables.length];
      Arrays.setAll(candidates, this::score);
      queue.addAll(Arrays.asList(candidates));
    }

    Optional<EliminationOrder> run(long limit) {
      int[] order = new int[variables.length];
      int[][] separators = new int[variables.length][];
      double entries = 0;
      for (int step = 0; step < order.length; step++) {
        Candidate best = queue.first();
        queue.remove(best);
        Set<Integer> around = neighbours.get(best.position());
        order[step] = variables[best.position()];
        separators[step] = around.stream().mapToInt(position -> variables[position]).toArray();
        double size = states[order[step]];
        for (int variable : separators[step]) {
          size *= states[variable];
        }
        entries += size;
        if (entries > limit) {
          return Optional.empty();
        }
        around.forEach(other -> neighbours.get(other).remove(best.position()));
        Set<Integer> affected = new HashSet<>(around);
        if (link(around)) {
          around.forEach(other -> affected.addAll(neighbours.get(other)));
        }
        for (int position : affected) {
          queue.remove(candidates[position]);
          candidates[position] = score(position);
          queue.add(candidates[position]);
        }
      }
      return Optional.of(new EliminationOrder(order, separators, (long) entries));
    }

    /** Makes a clique, and says whether that added a link. */
    private boolean link(Collection<Integer> clique) {
      boolean added = false;
      for (int a : clique) {
        for (int b : clique) {
          added |= a != b && neighbours.get(a).add(b);
        }
      }
      return added;
    }

    private Candidate score(int position) {
      Set<Integer> around = neighbours.get(position);
      if (!greedy || around.size() > MOST_NEIGHBOURS) {
        return new Candidate(Double.POSITIVE_INFINITY, position);
      }
      double fill = 0;
      for (int a : around) {
        for (int b : around) {
          if (a < b && !neighbours.get(a).contains(b)) {
            fill += (double) states[variables[a]] * states[variables[b]];
          }
        }
      }
      return new Candidate(fill, position);
    }
  }
}

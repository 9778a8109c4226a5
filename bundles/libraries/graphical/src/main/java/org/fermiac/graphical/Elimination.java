package org.fermiac.graphical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A plan for summing some variables out of a product of factors while the others are held fixed:
 * bucket elimination (Dechter 1999). It is immutable and holds no tables; a {@link Posterior} does.
 */
public final class Elimination {
  final List<Factor> factors;
  final Bucket[] buckets;

  /** For each factor, the variables that are held fixed, and their strides. */
  final int[][] fixed;

  final int[][] fixedStrides;

  /** The factors that mention no eliminated variable. */
  final int[] constants;

  private Elimination(int[] states, List<Factor> factors, EliminationOrder order) {
    this.factors = List.copyOf(factors);
    int count = order.variables().length;
    Map<Integer, Integer> steps = new HashMap<>();
    List<List<Integer>> factorsAt = new ArrayList<>();
    List<List<Integer>> childrenAt = new ArrayList<>();
    for (int step = 0; step <= count; step++) {
      factorsAt.add(new ArrayList<>());
      childrenAt.add(new ArrayList<>());
      if (step < count) {
        steps.put(order.variables()[step], step);
      }
    }
    fixed = new int[factors.size()][];
    fixedStrides = new int[factors.size()][];
    for (int f = 0; f < fixed.length; f++) {
      Factor factor = factors.get(f);
      fixed[f] = Arrays.stream(factor.scope).filter(v -> !steps.containsKey(v)).toArray();
      fixedStrides[f] = Arrays.stream(fixed[f]).map(factor::stride).toArray();
      factorsAt.get(firstStep(factor.scope, steps)).add(f);
    }
    List<Bucket> made = new ArrayList<>();
    for (int step = 0; step < count; step++) {
      int[] separator = order.separators()[step];
      made.add(
          new Bucket(
              order.variables()[step],
              separator,
              states,
              factors,
              ints(factorsAt.get(step)),
              made,
              ints(childrenAt.get(step))));
      childrenAt.get(firstStep(separator, steps)).add(step);
    }
    buckets = made.toArray(Bucket[]::new);
    constants = ints(factorsAt.get(count));
  }

  /**
   * Plans to eliminate these variables.
   *
   * @param states the number of states of every variable of the model
   * @param limit the most entries that the tables may have together
   * @return empty if no order was found that keeps within the limit
   */
  public static Optional<Elimination> plan(
      int[] states, List<Factor> factors, int[] variables, long limit) {
    return EliminationOrder.find(states, factors, variables, Math.min(limit, Integer.MAX_VALUE / 8))
        .map(order -> new Elimination(states, factors, order));
  }

  /** Does the sums, with each variable that is not eliminated held at its entry here. */
  public Posterior given(int[] assignment) {
    Posterior posterior = new Posterior(this);
    posterior.condition(assignment);
    return posterior;
  }

  /** The step that first meets one of these variables, or one past the last. */
  private static int firstStep(int[] variables, Map<Integer, Integer> steps) {
    return Arrays.stream(variables)
        .map(v -> steps.getOrDefault(v, steps.size()))
        .min()
        .orElse(steps.size());
  }

  static int[] ints(Collection<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}

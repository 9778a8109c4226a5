package org.fermiac.targets.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Names;
import org.fermiac.numerics.weights.Probabilities;

/** A chain's exact results, in words. */
final class ChainFacts {
  private ChainFacts() {}

  /** Takes the observed state of each step, or −1. */
  static Map<String, String> of(Transitions chain, int[] observed) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Most probable path", mostProbablePath(chain, observed));
    if (!chain.isHomogeneous()) {
      facts.put(
          "Homogeneous",
          "no, so there is no one stationary distribution, period or absorption time");
      return facts;
    }
    List<String> names = chain.states();
    LongRun longRun = new LongRun(chain.matrices().get(0), names.size());
    List<int[]> closed = longRun.closedClasses();
    int[] transients = longRun.transientStates();
    facts.put(
        "Irreducible",
        closed.size() == 1 && transients.length == 0
            ? "yes"
            : "no; once entered, these are never left: "
                + join(closed.stream().map(c -> set(c, names))));
    int period = longRun.longestPeriod();
    facts.put("Aperiodic", period == 1 ? "yes" : "no; the period is " + period);
    facts.put(
        "Stationary distribution",
        (closed.size() == 1 ? "" : "any mixture of these: ")
            + join(closed.stream().map(c -> values(c, longRun.stationary(c), names))));
    boolean balanced = closed.stream().allMatch(longRun::isInDetailedBalance);
    facts.put(
        "Detailed balance",
        !balanced
            ? "no"
            : transients.length == 0
                ? "yes"
                : "yes, but only on the states that are never left, which hold all stationary probability");
    if (transients.length > 0) {
      double[] times = longRun.absorptionTimes();
      double overall =
          IntStream.range(0, times.length)
              .mapToDouble(i -> chain.initial()[transients[i]] * times[i])
              .sum();
      facts.put(
          "Mean steps to absorption",
          Probabilities.text(overall)
              + " from the initial distribution; from "
              + values(transients, times, names));
      for (int[] target : closed.size() > 1 ? closed : List.<int[]>of()) {
        facts.put(
            "Probability of absorption in " + set(target, names),
            "from " + values(transients, longRun.absorptionProbabilities(target), names));
      }
    }
    return facts;
  }

  /** Viterbi's (1967) algorithm. */
  private static String mostProbablePath(Transitions chain, int[] observed) {
    int size = chain.states().size();
    int[][] previous = new int[observed.length][size];
    double[] best = Arrays.stream(chain.initial()).map(Math::log).toArray();
    double[] logs = {};
    for (int t = 0; t < observed.length; t++) {
      if (t > 0) {
        if (t == 1 || chain.matrices().size() > 1) {
          logs = Arrays.stream(chain.into(t)).map(Math::log).toArray();
        }
        double[] next = new double[size];
        Arrays.fill(next, Double.NEGATIVE_INFINITY);
        for (int from = 0; from < size; from++) {
          for (int to = 0; to < size; to++) {
            if (best[from] + logs[from * size + to] > next[to]) {
              next[to] = best[from] + logs[from * size + to];
              previous[t][to] = from;
            }
          }
        }
        best = next;
      }
      for (int state = 0; observed[t] >= 0 && state < size; state++) {
        best[state] = state == observed[t] ? best[state] : Double.NEGATIVE_INFINITY;
      }
    }
    int last = 0;
    for (int state = 1; state < size; state++) {
      last = best[state] > best[last] ? state : last;
    }
    int[] path = new int[observed.length];
    for (int t = path.length - 1, state = last; t >= 0; state = previous[t--][state]) {
      path[t] = state;
    }
    return runs(path, chain.states())
        + "; its probability before anything is given is "
        + Probabilities.textOfLog(best[last]);
  }

  private static String runs(int[] path, List<String> names) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int t = 1; t <= path.length; t++) {
      if (t == path.length || path[t] != path[start]) {
        runs.add(
            names.get(path[start]) + " (" + (t == start + 1 ? "" : (start + 1) + "-") + t + ")");
        start = t;
      }
    }
    return String.join(", ", runs);
  }

  private static String set(int[] states, List<String> names) {
    return "{" + Names.list(Arrays.stream(states).mapToObj(names::get).toList()) + "}";
  }

  private static String values(int[] states, double[] values, List<String> names) {
    return IntStream.range(0, states.length)
        .mapToObj(i -> names.get(states[i]) + " " + Probabilities.text(values[i]))
        .collect(Collectors.joining(", "));
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining("; "));
  }
}

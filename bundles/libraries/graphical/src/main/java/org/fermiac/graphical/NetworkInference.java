package org.fermiac.graphical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.KnownAnswers;
import org.fermiac.core.Moments;
import org.fermiac.numerics.weights.Probabilities;

/** The exact answers of a network, as far as its tables fit in memory. */
final class NetworkInference implements KnownAnswers {
  /** Up to three arrays of this many doubles are held at once, in under half of the heap. */
  private final long limit = Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 64);

  private final Network network;
  private final Supplier<Map<String, String>> facts;

  /** The ancestors of what is observed, given it. The other nodes follow from their own tables. */
  private final Optional<Posterior> upstream;

  private final int[] downstream;
  private final Lazy<Optional<Map<Integer, double[]>>> marginals = new Lazy<>(this::allMarginals);
  private final Map<Integer, Optional<double[]>> singleMarginals = new ConcurrentHashMap<>();

  NetworkInference(Network network, Supplier<Map<String, String>> facts) {
    this.network = network;
    this.facts = facts;
    BitSet ancestry = network.ancestry(network.observedNodes());
    upstream = solve(ancestry, limit);
    downstream = Arrays.stream(network.order).filter(node -> !ancestry.get(node)).toArray();
  }

  boolean canDraw() {
    return upstream.isPresent();
  }

  /** Overwrites each unobserved node's entry with an exact joint draw. */
  void draw(UniformRandomProvider random, int[] assignment) {
    upstream.orElseThrow().draw(random, assignment);
    for (int node : downstream) {
      assignment[node] = network.quantile(node, assignment, random.nextDouble());
    }
  }

  @Override
  public OptionalDouble logEvidence() {
    return upstream.stream().mapToDouble(Posterior::logTotal).findFirst();
  }

  @Override
  public Optional<double[]> probabilities(int node) {
    if (network.observed(node) >= 0) {
      double[] certain = new double[network.states[node]];
      certain[network.observed(node)] = 1;
      return Optional.of(certain);
    }
    return marginals
        .get()
        .map(all -> all.get(node))
        .or(() -> singleMarginals.computeIfAbsent(node, this::singleMarginal))
        .map(double[]::clone);
  }

  @Override
  public Optional<Moments> moments(int node) {
    return probabilities(node).map(p -> Moments.of(network.variables.get(node), p));
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> all = new LinkedHashMap<>();
    if (network.free.length < network.states.length) {
      logEvidence()
          .ifPresent(log -> all.put("Probability of what is given", Probabilities.textOfLog(log)));
    }
    all.putAll(facts.get());
    return all;
  }

  private Optional<Map<Integer, double[]>> allMarginals() {
    return solve(network.ancestry(network.order), limit).map(Posterior::marginals);
  }

  /**
   * A network too large as a whole often has small ancestries. This runs for each, so it is capped.
   */
  private Optional<double[]> singleMarginal(int node) {
    if (!canDraw()) {
      return Optional.empty();
    }
    int[] wanted =
        IntStream.concat(IntStream.of(node), Arrays.stream(network.observedNodes())).toArray();
    return solve(network.ancestry(wanted), 4 * limit / Math.max(4, network.free.length))
        .map(posterior -> posterior.marginals().get(node));
  }

  private Optional<Posterior> solve(BitSet part, long entries) {
    return network.plan(part, entries).map(plan -> plan.given(network.newAssignment()));
  }
}

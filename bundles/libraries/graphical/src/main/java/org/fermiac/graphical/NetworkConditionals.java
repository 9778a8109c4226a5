package org.fermiac.graphical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.capability.Conditionals;

/** One chain's full conditionals of a network. Each block's sums are redone only when needed. */
final class NetworkConditionals implements Conditionals {
  private final Network network;
  private final Blocking blocking;
  private final int[] assignment;
  private final Posterior[] posteriors;
  private final int[][] coordinates;

  /** For each block, the coordinates of its Markov blanket. */
  private final int[][] blankets;

  NetworkConditionals(Network network, Blocking blocking) {
    this.network = network;
    this.blocking = blocking;
    assignment = network.newAssignment();
    posteriors = blocking.blocks.stream().map(b -> new Posterior(b.plan)).toArray(Posterior[]::new);
    coordinates =
        blocking.blocks.stream()
            .map(b -> coordinates(Arrays.stream(b.nodes)))
            .toArray(int[][]::new);
    blankets =
        blocking.blocks.stream()
            .map(b -> coordinates(Arrays.stream(b.plan.fixed).flatMapToInt(Arrays::stream)))
            .toArray(int[][]::new);
  }

  private int[] coordinates(IntStream nodes) {
    return nodes
        .map(node -> Arrays.binarySearch(network.free, node))
        .filter(coordinate -> coordinate >= 0)
        .distinct()
        .toArray();
  }

  @Override
  public List<int[]> blocks() {
    return Arrays.stream(coordinates).map(int[]::clone).toList();
  }

  @Override
  public void redraw(int block, double[] point, UniformRandomProvider random) {
    for (int coordinate : blankets[block]) {
      assignment[network.free[coordinate]] = (int) point[coordinate];
    }
    posteriors[block].condition(assignment);
    posteriors[block].draw(random, assignment);
    for (int coordinate : coordinates[block]) {
      point[coordinate] = assignment[network.free[coordinate]];
    }
  }

  @Override
  public Optional<String> trap() {
    return blocking.trap();
  }

  @Override
  public Optional<Conditionals> singly() {
    return Optional.of(new NetworkConditionals(network, new Blocking(network, false)));
  }
}

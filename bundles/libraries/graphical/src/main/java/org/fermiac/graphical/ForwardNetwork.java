package org.fermiac.graphical;

import org.apache.commons.rng.UniformRandomProvider;
import org.fermiac.core.capability.DirectedNetwork;

/** Shows a network to samplers with its nodes renumbered so that parents come first. */
final class ForwardNetwork implements DirectedNetwork {
  private final Network network;
  private final int[] positions;
  private final int[] assignment;

  ForwardNetwork(Network network) {
    this.network = network;
    assignment = network.newAssignment();
    positions = new int[assignment.length];
    for (int position = 0; position < positions.length; position++) {
      positions[network.order[position]] = position;
    }
  }

  @Override
  public int nodes() {
    return positions.length;
  }

  @Override
  public int observed(int position) {
    return network.observed(network.order[position]);
  }

  @Override
  public int drawNode(int position, int[] states, UniformRandomProvider random) {
    return network.quantile(load(position, states), assignment, random.nextDouble());
  }

  @Override
  public double logProbability(int position, int[] states) {
    return network.factors.get(load(position, states)).logValue(assignment);
  }

  @Override
  public void toPoint(int[] states, double[] point) {
    for (int i = 0; i < point.length; i++) {
      point[i] = states[positions[network.free[i]]];
    }
  }

  /** Copies the states of a node and its parents, and returns the node. */
  private int load(int position, int[] states) {
    int node = network.order[position];
    for (int member : network.factors.get(node).scope) {
      assignment[member] = states[positions[member]];
    }
    return node;
  }
}

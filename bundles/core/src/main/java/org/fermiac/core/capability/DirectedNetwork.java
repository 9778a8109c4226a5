package org.fermiac.core.capability;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A product of conditional distributions over finite nodes, some of them observed. Nodes are
 * numbered so that parents come before their children. Visiting every node once is one evaluation.
 */
@Capability("a directed network")
public interface DirectedNetwork {
  @Free
  int nodes();

  /** The state that a node is given to have, or −1. */
  @Free
  int observed(int node);

  /**
   * Draws a node's state given its parents' entries in {@code states}, ignoring what is observed.
   */
  int drawNode(int node, int[] states, UniformRandomProvider random);

  /** The log probability of a node's entry in {@code states}, given its parents' entries. */
  double logProbability(int node, int[] states);

  /** Overwrites the point that corresponds to a state for every node. */
  @Free
  void toPoint(int[] states, double[] point);
}

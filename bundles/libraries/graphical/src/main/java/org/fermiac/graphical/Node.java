package org.fermiac.graphical;

import org.fermiac.core.Variable;

/** A finite variable with its probabilities given its parents. Immutable. */
public final class Node {
  final Variable variable;
  final int[] parents;
  final double[] table;

  /**
   * Takes the arrays without copying them, so that many nodes can share one table.
   *
   * @param parents positions in the network's list of nodes
   * @param table a row that sums to one for each joint state of the parents, of which the last
   *     varies fastest
   */
  public Node(Variable variable, int[] parents, double[] table) {
    this.variable = variable;
    this.parents = parents;
    this.table = table;
  }
}

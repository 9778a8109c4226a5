package org.fermiac.targets.ising;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shape and strengths of an Ising model. Sites are numbered along each row in turn. */
record Lattice(int rows, int columns, boolean periodic, double coupling, double field) {
  int sites() {
    return rows * columns;
  }

  /** Whether both sides wrap. A side of one or two sites would only double a bond. */
  boolean isTorus() {
    return periodic && rows > 2 && columns > 2;
  }

  /** Each pair of neighbours, once. */
  int[][] bonds() {
    List<int[]> bonds = new ArrayList<>();
    for (int site = 0; site < sites(); site++) {
      int row = site / columns;
      int column = site % columns;
      if (column + 1 < columns || (periodic && columns > 2)) {
        bonds.add(new int[] {site, row * columns + (column + 1) % columns});
      }
      if (row + 1 < rows || (periodic && rows > 2)) {
        bonds.add(new int[] {site, (site + columns) % sites()});
      }
    }
    return bonds.toArray(int[][]::new);
  }

  /** The neighbours of each site. */
  int[][] neighbours() {
    int[][] neighbours = new int[sites()][0];
    for (int[] bond : bonds()) {
      for (int end = 0; end < 2; end++) {
        int[] longer = Arrays.copyOf(neighbours[bond[end]], neighbours[bond[end]].length + 1);
        longer[longer.length - 1] = bond[1 - end];
        neighbours[bond[end]] = longer;
      }
    }
    return neighbours;
  }
}

package org.fermiac.hamiltonian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fermiac.core.State;

/**
 * Positions and gradients from the current window of warm-up and the last. A long window is thinned
 * evenly, so the memory is bounded and the draws kept are the least correlated.
 */
final class DrawHistory {
  private final int dimension;
  private final int capacity;

  /** Each row is a position, its gradient and its log density. */
  private final List<double[]> rows = new ArrayList<>();

  private int olderRows;
  private int stride = 1;
  private int skipped;

  /** Keeps at most {@code capacity} draws of each window. */
  DrawHistory(int dimension, int capacity) {
    this.dimension = dimension;
    this.capacity = capacity;
  }

  void add(PhasePoint draw) {
    if (++skipped < stride) {
      return;
    }
    skipped = 0;
    if (rows.size() - olderRows == capacity) {
      for (int k = 0; k < capacity / 2; k++) {
        rows.set(olderRows + k, rows.get(olderRows + 2 * k));
      }
      rows.subList(olderRows + capacity / 2, rows.size()).clear();
      stride *= 2;
    }
    double[] row = Arrays.copyOf(draw.position(), 2 * dimension + 1);
    row[2 * dimension] = draw.logDensity();
    System.arraycopy(draw.gradient(), 0, row, dimension, dimension);
    rows.add(row);
  }

  /** Forgets the oldest draws, up to the first whose log density is at least this. */
  void forgetBelow(double logDensity) {
    while (!rows.isEmpty() && rows.get(0)[2 * dimension] < logDensity) {
      rows.remove(0);
      olderRows = Math.max(0, olderRows - 1);
    }
  }

  int size() {
    return rows.size();
  }

  /** Copies of the positions, oldest first. */
  double[][] positions() {
    return columns(0);
  }

  /** Copies of the gradients, oldest first. */
  double[][] gradients() {
    return columns(dimension);
  }

  private double[][] columns(int from) {
    double[][] part = new double[rows.size()][];
    for (int k = 0; k < part.length; k++) {
      part[k] = Arrays.copyOfRange(rows.get(k), from, from + dimension);
    }
    return part;
  }

  /** Forgets the last window, except as needed to keep this many draws. */
  void nextWindow(int fewest) {
    rows.subList(0, Math.max(0, Math.min(olderRows, rows.size() - fewest))).clear();
    olderRows = rows.size();
    stride = 1;
    skipped = 0;
  }

  void clear() {
    rows.clear();
    olderRows = 0;
  }

  void persist(State state) {
    double[][] saved = state.matrix("rows", rows.toArray(new double[0][]));
    rows.clear();
    Collections.addAll(rows, saved);
    olderRows = state.integer("olderRows", olderRows);
    stride = state.integer("stride", stride);
    skipped = state.integer("skipped", skipped);
  }
}

package org.fermiac.engine.store;

import java.util.Arrays;
import java.util.List;

/** Consecutive rows of one chain, held by column: the values first, then the named statistics. */
public sealed interface Chunk {
  int rows();

  /** The number of value columns. */
  int width();

  List<String> statistics();

  /** A chunk in the heap. */
  final class InHeap implements Chunk {
    private final int rows;
    private final List<String> statistics;
    private final double[][] columns;

    /** The columns are kept, not copied, and may be longer than the rows. */
    InHeap(int rows, List<String> statistics, double[][] columns) {
      this.rows = rows;
      this.statistics = statistics;
      this.columns = columns;
    }

    @Override
    public int rows() {
      return rows;
    }

    @Override
    public int width() {
      return columns.length - statistics.size();
    }

    @Override
    public List<String> statistics() {
      return statistics;
    }

    double[] column(int index) {
      return columns[index];
    }

    /** A copy that shares no memory with this one. */
    public InHeap copy() {
      return new InHeap(
          rows,
          statistics,
          Arrays.stream(columns)
              .map(column -> Arrays.copyOf(column, rows))
              .toArray(double[][]::new));
    }
  }

  /** A chunk whose first column starts at this offset of its table's file. */
  record OnDisk(int rows, int width, List<String> statistics, long offset) implements Chunk {
    long end() {
      return offset + (long) Double.BYTES * rows * (width + statistics.size());
    }
  }
}

package org.fermiac.draws;

import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Run;

/** Walks one chain row by row, though a run is read by column, holding only a block of rows. */
public final class RowCursor {
  private static final int BLOCK_VALUES = 1 << 21;

  private final Run run;
  private final int chain;
  private final List<String> statistics;
  private final int variables;
  private final double[][] block;
  private int row = -1;
  private int blockStart;
  private int blockEnd;

  /** Starts before the first row. The columns are the run's variables, then these statistics. */
  public RowCursor(Run run, int chain, List<String> statistics) {
    this.run = run;
    this.chain = chain;
    this.statistics = List.copyOf(statistics);
    variables = run.variables().size();
    block = new double[variables + statistics.size()][];
  }

  /** Moves to the next row; false at the end. */
  public boolean next() {
    if (++row < blockEnd) {
      return true;
    }
    if (row >= run.rows(chain)) {
      return false;
    }
    TableImport.checkCancelled();
    blockStart = row;
    blockEnd = row + Math.min(run.rows(chain) - row, 1 + BLOCK_VALUES / (block.length + 1));
    Arrays.setAll(
        block,
        column ->
            column < variables
                ? run.values(chain, column, blockStart, blockEnd)
                : run.statistic(chain, statistics.get(column - variables), blockStart, blockEnd));
    return true;
  }

  /** The current row, from 0. */
  public int row() {
    return row;
  }

  /** A value of the current row. */
  public double value(int column) {
    return block[column][row - blockStart];
  }
}

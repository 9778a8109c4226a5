package org.fermiac.targets.regression;

import java.util.Collections;
import java.util.List;
import org.fermiac.core.Names;
import org.fermiac.tables.DataColumn;

/**
 * How one column of the data enters a regression: as it stands, or as an indicator for each of its
 * levels but the first in alphabetical order.
 *
 * @param levels empty for a column of numbers
 */
record Predictor(String column, List<String> levels) {
  List<String> coefficientNames() {
    return levels.isEmpty()
        ? List.of(column)
        : levels.stream()
            .skip(1)
            .map(level -> column + "[" + level.replaceAll("\\p{Cc}", " ") + "]")
            .toList();
  }

  /** Writes a row's values from {@code into[at]} on, and returns the index after them. */
  int encode(DataColumn cells, int row, double[] into, int at) {
    if (levels.isEmpty()) {
      into[at] = finite(cells, row);
      return at + 1;
    }
    int level = Collections.binarySearch(levels, cells.text(row));
    if (level < 0) {
      throw cells.error(
          row,
          cells.quoted(row)
              + " is not in the data that was fitted. "
              + Names.suggestion(cells.text(row), levels));
    }
    if (level > 0) {
      into[at + level - 1] = 1;
    }
    return at + levels.size() - 1;
  }

  static double finite(DataColumn cells, int row) {
    double value = cells.number(row);
    // Beyond this, sums of squares overflow.
    if (!(Math.abs(value) < 1e150)) {
      throw cells.error(row, cells.quoted(row) + " is infinite or too large. Correct it.");
    }
    return value;
  }
}

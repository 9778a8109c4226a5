package org.fermiac.draws;

import java.util.List;
import java.util.OptionalInt;
import org.fermiac.core.Finding;
import org.fermiac.core.OutputKind;

/**
 * What one program's table of draws means beyond a plain one. An instance serves one file: it is
 * shown every comment, and is then asked the other questions.
 */
public interface Dialect {
  /** Takes a comment line, {@code #} included, and the number of rows above it. */
  default void comment(String text, long rowsAbove) {}

  /**
   * Whether the first column counts iterations, whatever its name. Such a log is taken in the order
   * in which it was written.
   */
  default boolean startsWithCounter() {
    return false;
  }

  /**
   * Whether a column with a name such as "chain" or "iter" may number the rows, and is not simply a
   * variable. This is asked once the comments above the first row have been shown.
   */
  default boolean mayBeIndex(String column) {
    return true;
  }

  /** The name of the variable in a column. */
  default String variableName(String column) {
    return column;
  }

  /** The kind of the draws, unless a column of weights or of walkers says otherwise. */
  default OutputKind kind() {
    return OutputKind.MARKOV_CHAIN;
  }

  /** How many rows at the top are not draws, such as saved warm-up. */
  default long leadingRows() {
    return 0;
  }

  /** Whether a file with this many rows stops before the end that it announces. */
  default boolean stopsShort(long rows) {
    return false;
  }

  /** The sampler's limit on tree depth, if the file records one. */
  default OptionalInt treeDepthLimit() {
    return OptionalInt.empty();
  }

  /** What the user should be told about a file that messages call {@code source}. */
  default List<Finding> findings(String source) {
    return List.of();
  }
}

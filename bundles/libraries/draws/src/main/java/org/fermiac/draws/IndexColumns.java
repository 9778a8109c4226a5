package org.fermiac.draws;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The columns that say where a row belongs instead of holding a value. Each is −1 if absent.
 *
 * @param counters columns that may number the draws, the one that orders a chain first
 */
record IndexColumns(int chain, int walker, List<Integer> counters) {
  private static final List<String> CHAIN = List.of("chain", "chain__", "chain_id");
  private static final List<String> COUNTERS =
      List.of("iteration", "draw", "iter", "iter__", "draw__");

  static IndexColumns of(List<String> names, boolean startsWithCounter) {
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    // The names with a dot exist so that variables may take the plain ones.
    if (lower.contains(".chain") && (lower.contains(".iteration") || lower.contains(".draw"))) {
      return new IndexColumns(
          lower.indexOf(".chain"),
          lower.indexOf(".walker"),
          positions(lower, List.of(".iteration", ".draw")));
    }
    List<Integer> counters =
        startsWithCounter
            ? List.of(0)
            : positions(lower, join(List.of(".iteration", ".draw"), COUNTERS));
    return new IndexColumns(
        positions(lower, join(List.of(".chain"), CHAIN)).stream().findFirst().orElse(-1),
        lower.indexOf("walker"),
        counters);
  }

  /** Whether a variable of this name would be mistaken for one of these columns. */
  static boolean isReserved(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return CHAIN.contains(lower) || COUNTERS.contains(lower) || lower.equals("walker");
  }

  boolean contains(int column) {
    return column == chain || column == walker || counters.contains(column);
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Integer> positions(List<String> names, List<String> wanted) {
    return wanted.stream().map(names::indexOf).filter(position -> position >= 0).toList();
  }
}

package org.fermiac.draws;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermiac.core.Statistics;

/** The names that tables give to the statistics of a draw: Stan's, which end in {@code __}. */
public final class StatisticColumns {
  /** The log weight of a weighted draw, as R's posterior package names it. */
  public static final String LOG_WEIGHT = ".log_weight";

  private static final String SUFFIX = "__";
  private static final List<String> IN_STAN =
      List.of(
          "lp__",
          "accept_stat__",
          "stepsize__",
          "treedepth__",
          "n_leapfrog__",
          "divergent__",
          "energy__");
  private static final List<String> IN_FERMIAC =
      List.of(
          Statistics.LOG_DENSITY,
          Statistics.ACCEPTANCE,
          Statistics.STEP_SIZE,
          Statistics.TREE_DEPTH,
          Statistics.LEAPFROG_STEPS,
          Statistics.DIVERGENT,
          Statistics.ENERGY);

  private StatisticColumns() {}

  /** The column for a statistic. */
  public static String column(String statistic) {
    int known = IN_FERMIAC.indexOf(statistic);
    return known < 0 ? statistic + SUFFIX : IN_STAN.get(known);
  }

  /** A run's statistics with Stan's own first, in Stan's order. */
  public static List<String> ordered(List<String> statistics) {
    return Stream.concat(IN_FERMIAC.stream().filter(statistics::contains), statistics.stream())
        .distinct()
        .toList();
  }

  /** The statistic in a column, or nothing if the column holds a variable. */
  static Optional<String> statistic(String column) {
    String lower = column.toLowerCase(Locale.ROOT);
    if (lower.equals(LOG_WEIGHT)) {
      return Optional.of(Statistics.LOG_WEIGHT);
    }
    // Early versions of Stan wrote n_divergent__.
    int known = IN_STAN.indexOf(lower.equals("n_divergent__") ? "divergent__" : lower);
    if (known >= 0) {
      return Optional.of(IN_FERMIAC.get(known));
    }
    return column.endsWith(SUFFIX) && column.length() > SUFFIX.length()
        ? Optional.of(column.substring(0, column.length() - SUFFIX.length()))
        : Optional.empty();
  }
}

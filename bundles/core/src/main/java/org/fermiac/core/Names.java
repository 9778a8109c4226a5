package org.fermiac.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Helps to word the error for a name that is not known. */
public final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** The known name that the typed one most resembles, if any is close enough to be a slip. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.max(2, wanted.length() / 3) + 1;
    for (String name : known) {
      String candidate = name.toLowerCase(Locale.ROOT);
      if (Math.abs(candidate.length() - wanted.length()) < least) {
        int distance = distance(wanted, candidate);
        if (distance < least && distance < Math.max(wanted.length(), candidate.length())) {
          least = distance;
          best = name;
        }
      }
    }
    if (best != null || wanted.length() < 3) {
      return Optional.ofNullable(best);
    }
    return known.stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
        .min(Comparator.comparingInt(String::length));
  }

  /** One sentence that offers the nearest known name or, failing that, lists them. */
  public static String suggestion(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none.";
    }
    return nearest(typed, known)
        .map(name -> "Did you mean \"" + name + "\"?")
        .orElseGet(() -> "Choose from " + list(known) + ".");
  }

  /** The names with commas between them, cut short if there are many. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int rest = names.size() - MOST_LISTED;
    return rest > 0 ? first + " and " + rest + " more" : first;
  }

  /** Edit distance in which swapping two neighbours counts once. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}

package org.fermiac.engine.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The line on which each value of a valid TOML document begins, by a path such as {@code
 * /target/0/data}. Jackson, which reads the values, does not keep their positions.
 */
final class TomlLines {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\n]*+|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'''.*?'{3,5}|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|[\\[\\]{}=,.\n]|[^\\s\\[\\]{}=,.#\"']++",
          Pattern.DOTALL);

  private record Token(String text, int line) {}

  private final Deque<Token> tokens = new ArrayDeque<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Map<String, Integer> tableCounts = new HashMap<>();

  TomlLines(String text) {
    int line = 1;
    for (Matcher matcher = TOKEN.matcher(text);
        matcher.find();
        line += (int) matcher.group().chars().filter(c -> c == '\n').count()) {
      if (!matcher.group().startsWith("#")) {
        tokens.add(new Token(matcher.group(), line));
      }
    }
    String table = "";
    while (!tokens.isEmpty()) {
      if (take("[")) {
        table = header();
      } else if (!take("\n") && !take("]")) {
        value(key(table));
      }
    }
  }

  /** The line of a path, or of the nearest one that encloses it. */
  int line(String path) {
    return lines.containsKey(path)
        ? lines.get(path)
        : path.isEmpty() ? 1 : line(path.substring(0, path.lastIndexOf('/')));
  }

  private String header() {
    int line = nextLine();
    boolean listed = take("[");
    String path = key("");
    if (listed) {
      path += "/" + (tableCounts.merge(path, 1, Integer::sum) - 1);
      lines.put(path, line);
    }
    return path;
  }

  /** Reads a dotted key. A part that names a list of tables stands for the last of them. */
  private String key(String table) {
    String path = table;
    do {
      path += tableCounts.containsKey(path) ? "/" + (tableCounts.get(path) - 1) : "";
      int line = nextLine();
      path +=
          "/" + (tokens.isEmpty() ? "" : tokens.remove().text().replaceAll("^[\"']|[\"']$", ""));
      lines.putIfAbsent(path, line);
    } while (take("."));
    take("=");
    return path;
  }

  private void value(String path) {
    lines.putIfAbsent(path, nextLine());
    if (take("[")) {
      for (int index = 0; continues("]"); index++) {
        value(path + "/" + index);
      }
    } else if (take("{")) {
      while (continues("}")) {
        value(key(path));
      }
    } else {
      do {
        tokens.poll();
      } while (!tokens.isEmpty()
          && !List.of(",", "]", "}", "\n").contains(tokens.element().text()));
    }
  }

  private boolean continues(String closing) {
    while (next(",") || next("\n")) {
      tokens.remove();
    }
    return !tokens.isEmpty() && !take(closing);
  }

  private int nextLine() {
    return tokens.isEmpty() ? 1 : tokens.element().line();
  }

  private boolean next(String text) {
    return !tokens.isEmpty() && tokens.element().text().equals(text);
  }

  private boolean take(String text) {
    return next(text) && tokens.poll() != null;
  }
}

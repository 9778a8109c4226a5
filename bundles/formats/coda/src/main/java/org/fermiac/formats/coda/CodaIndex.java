package org.fermiac.formats.coda;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fermiac.core.InputException;
import org.fermiac.tables.Numbers;
import org.fermiac.tables.TextFiles;

/** An index file: for each variable, its name and its first and last row in every chain's file. */
record CodaIndex(String source, List<Entry> entries) {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]++");
  private static final int LINES_JUDGED = 3;

  /** Rows count from 1, and the last is included. */
  record Entry(String name, long first, long last) {
    long length() {
      return last - first + 1;
    }
  }

  /** An index has no header, and its ranges run on from row 1. */
  static boolean isIndex(Path file) {
    List<String> lines;
    try {
      lines =
          TextFiles.head(file).lines().filter(CodaIndex::holdsEntry).limit(LINES_JUDGED).toList();
    } catch (InputException e) {
      // What is not text is no index, and another format will say what it is.
      return false;
    }
    List<Entry> entries = lines.stream().flatMap(line -> entry(line).stream()).toList();
    return !entries.isEmpty()
        && entries.size() == lines.size()
        && entries.get(0).first() == 1
        && entries.stream().allMatch(entry -> Numbers.parse(entry.name()).isEmpty());
  }

  static CodaIndex read(Path file) {
    String source = TextFiles.name(file);
    List<String> lines = TextFiles.read(file).lines().toList();
    List<Entry> entries = new ArrayList<>();
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      if (holdsEntry(lines.get(i))) {
        String place = source + ", line " + (i + 1);
        Entry entry =
            entry(lines.get(i))
                .orElseThrow(
                    () ->
                        new InputException(
                            place + ": expected a name, a first row and a last row."));
        int copy = copies.merge(entry.name(), 1, Integer::sum);
        entries.add(
            copy == 1
                ? entry
                : new Entry(entry.name() + " (" + copy + ")", entry.first(), entry.last()));
      }
    }
    List<Entry> inOrder = entries.stream().sorted(Comparator.comparingLong(Entry::first)).toList();
    for (int i = 1; i < inOrder.size(); i++) {
      if (inOrder.get(i).first() <= inOrder.get(i - 1).last()) {
        throw new InputException(
            source
                + ": the rows of "
                + inOrder.get(i - 1).name()
                + " and "
                + inOrder.get(i).name()
                + " overlap.");
      }
    }
    return new CodaIndex(source, entries);
  }

  /** One line of an index. R's reader needs quotes around a name with a space, a quote or a #. */
  static String line(Entry entry) {
    String name = entry.name().replaceAll("\\p{Cc}", " ");
    boolean plain = name.matches("[\\p{L}.][^\\s\"'#]*+") && !name.equals("NA");
    return (plain ? name : '"' + name.replace("\"", "\\\"") + '"')
        + " "
        + entry.first()
        + " "
        + entry.last()
        + "\n";
  }

  long rows() {
    return entries.stream().mapToLong(Entry::last).max().orElse(0);
  }

  private static boolean holdsEntry(String line) {
    return !line.isBlank() && !line.startsWith("#");
  }

  /** The name may hold separators, so the two numbers are taken from the end. */
  private static Optional<Entry> entry(String line) {
    String reversed =
        new StringBuilder(line.strip()).reverse().toString().replaceFirst("^[,;]++", "");
    List<String> parts =
        Arrays.stream(SEPARATORS.split(reversed, 3))
            .map(part -> new StringBuilder(part).reverse().toString())
            .toList();
    if (parts.size() < 3 || parts.get(2).isEmpty()) {
      return Optional.empty();
    }
    double first = Numbers.parse(unquoted(parts.get(1))).orElse(0);
    double last = Numbers.parse(unquoted(parts.get(0))).orElse(0);
    boolean valid = first >= 1 && last >= first && last < 1e15 && first % 1 == 0 && last % 1 == 0;
    return valid
        ? Optional.of(new Entry(unquoted(parts.get(2)), (long) first, (long) last))
        : Optional.empty();
  }

  private static String unquoted(String text) {
    boolean quoted = text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\\\"", "\"") : text;
  }
}

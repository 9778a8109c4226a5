package org.fermiac.stan.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.fermiac.tables.Json;
import org.fermiac.tables.Table;
import org.fermiac.tables.TextFiles;

/** Named arrays of numbers. A value that does not have the shape asked for is an input error. */
public interface Data {
  /** No values at all. */
  static Data none() {
    return new Arrayed("", Map.of());
  }

  /** Reads a file, whose format is recognised from its content. */
  static Data read(Path file) {
    String name = TextFiles.name(file);
    String start =
        name.toLowerCase(Locale.ROOT).endsWith(".xlsx")
            ? ""
            : TextFiles.head(file).replaceAll("(?m)^\\s*(#|//).*", "").strip();
    if (start.startsWith("{") || name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      return json(TextFiles.read(file), name);
    }
    return RDump.startsLikeOne(start)
        ? new Arrayed(name, RDump.parse(TextFiles.read(file), name))
        : new Columns(Table.read(file));
  }

  static Data json(String text, String source) {
    return new JsonData(source, Json.parse(text, source));
  }

  /** What messages call the file, or nothing if there is none. */
  String source();

  Set<String> names();

  /** The elements, last index fastest. */
  double[] read(Wanted wanted);

  /** A variable's size in a dimension, if the format cannot state sizes itself. */
  default OptionalInt impliedSize(String name, int dimension) {
    return OptionalInt.empty();
  }

  /** The number of groups that a variable labels, if the format cannot state it itself. */
  default OptionalInt impliedGroups(String name) {
    return OptionalInt.empty();
  }

  /** What was guessed while reading, as sentences for the user. */
  default List<String> notes() {
    return List.of();
  }
}

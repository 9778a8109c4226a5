package org.fermiac.stan.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fermiac.stan.syntax.Includes;
import org.fermiac.stan.syntax.Parser;
import org.fermiac.stan.syntax.Program;
import org.fermiac.stan.syntax.Source;

/**
 * The part of Stan's library that is written in Stan, in the files beside this class. A file is
 * split into functions by their first lines, and one is parsed only when a program calls it.
 */
public final class Library {
  private static final Map<String, List<Entry>> ENTRIES = index();

  private final Map<String, List<Definition>> parsed = new HashMap<>();

  private record Entry(String file, String text) {}

  Library() {}

  /** The names of the functions; those ending in an underscore are for the library's own use. */
  public static Set<String> names() {
    return ENTRIES.keySet();
  }

  List<Definition> overloads(String name) {
    return parsed.computeIfAbsent(
        name,
        unused -> ENTRIES.getOrDefault(name, List.of()).stream().map(Library::parse).toList());
  }

  private static Definition parse(Entry entry) {
    Source source = new Source(entry.file, "functions {\n" + entry.text + "}");
    Program.Definition syntax = Parser.program(source, Includes.NONE).functions().get(0);
    Spread spread =
        switch (entry.file) {
          case "scalars.stan" -> Spread.ELEMENTWISE;
          case "sequences.stan" -> Spread.SEQUENCE;
          case "continuous.stan", "discrete.stan", "multivariate.stan" ->
              syntax.name().endsWith("f")
                  ? Spread.SUM
                  : syntax.name().endsWith("_rng")
                          && syntax.result().rank() == syntax.result().innerRank()
                          && syntax.result().rank() < 2
                      ? Spread.DRAWS
                      : Spread.NONE;
          default -> Spread.NONE;
        };
    return new Definition(syntax, spread, true);
  }

  private static Map<String, List<Entry>> index() {
    Map<String, List<Entry>> entries = new HashMap<>();
    for (String topic :
        List.of(
            "scalars",
            "sequences",
            "matrices",
            "continuous",
            "discrete",
            "multivariate",
            "transforms")) {
      String file = topic + ".stan";
      String text = read(file);
      // A function starts in the first column, and ends with the next brace that is there.
      for (int start = 0, end; (end = text.indexOf("\n}\n", start) + 3) > 2; start = end) {
        while (!Character.isLetter(text.charAt(start))) {
          start = text.indexOf('\n', start) + 1;
        }
        int open =
            text.indexOf('(', text.startsWith("tuple", start) ? text.indexOf(") ", start) : start);
        String name = text.substring(text.lastIndexOf(' ', open) + 1, open);
        entries
            .computeIfAbsent(name, unused -> new ArrayList<>())
            .add(new Entry(file, text.substring(start, end)));
      }
    }
    return Collections.unmodifiableMap(entries);
  }

  private static String read(String file) {
    try (InputStream in = requireNonNull(Library.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.fermiac.engine.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Spec;

/** A value in a study file, which knows its line and words errors about itself. */
record TomlValue(JsonNode node, String path, String name, Path file, TomlLines lines) {
  private static final int DEEPEST = 32;

  static TomlValue parse(String text, Path file) {
    // The parser is recursive, and finds out how deep it has gone only when it comes back.
    if (Pattern.compile("(?:[\\[{][^\\[\\]{}]*+){" + DEEPEST + "}").matcher(text).find()) {
      throw new InputException(file + " nests lists or tables more than " + DEEPEST + " deep.");
    }
    try {
      JsonNode root =
          new TomlMapper(
                  TomlFactory.builder()
                      .streamReadConstraints(
                          StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                      .build())
              .readTree(text);
      return new TomlValue(root, "", "the study", file, new TomlLines(text));
    } catch (JsonProcessingException e) {
      String where =
          e.getLocation() == null || e.getLocation().getLineNr() < 1
              ? ""
              : ", line " + e.getLocation().getLineNr();
      throw new InputException(
          file
              + where
              + ": this is not valid TOML. "
              + e.getOriginalMessage()
              + ". Text needs straight double quotes, as in samplers = [\"nuts\"].",
          e);
    } catch (StackOverflowError | NumberFormatException e) {
      throw new InputException(
          file + " is not valid TOML: it nests too deeply, or holds a malformed number.", e);
    }
  }

  InputException error(String problem) {
    return new InputException(file + ", line " + line() + ": " + problem);
  }

  int line() {
    return lines.line(path);
  }

  /** Does something with this value, adding its line to any complaint. */
  <T> T checking(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  Optional<TomlValue> get(String key) {
    return Optional.ofNullable(node.get(key))
        .map(child -> new TomlValue(child, path + "/" + key, key, file, lines));
  }

  /** The members of a table. */
  List<TomlValue> members() {
    if (!node.isObject()) {
      throw error(name + " should be a table of names and values.");
    }
    return node.properties().stream().flatMap(member -> get(member.getKey()).stream()).toList();
  }

  /** Refuses a table that has any other key. */
  void allowOnly(Collection<String> keys) {
    for (TomlValue member : members()) {
      if (!keys.contains(member.name)) {
        throw member.error(
            name + " has no key \"" + member.name + "\". " + Names.suggestion(member.name, keys));
      }
    }
  }

  /** The items of a list. Anything else is a list of one. */
  List<TomlValue> items() {
    return node.isArray()
        ? IntStream.range(0, node.size())
            .mapToObj(i -> new TomlValue(node.get(i), path + "/" + i, name, file, lines))
            .toList()
        : List.of(this);
  }

  String text() {
    if (!node.isTextual()) {
      throw error(name + " should be text in quotes, not " + node + ".");
    }
    return node.textValue();
  }

  long whole(long least, long most) {
    if (!node.isNumber()
        || !node.canConvertToExactIntegral()
        || !node.canConvertToLong()
        || node.longValue() < least
        || node.longValue() > most) {
      String range =
          least == Long.MIN_VALUE
              ? ""
              : most >= Integer.MAX_VALUE
                  ? " of at least " + least
                  : " from " + least + " to " + most;
      throw error(name + " should be a whole number" + range + ", not " + node + ".");
    }
    return node.longValue();
  }

  /** The value as it would be typed in a setting. */
  String asSetting() {
    if (node.isObject()) {
      Map<String, String> assignments = new LinkedHashMap<>();
      members().forEach(member -> assignments.put(member.name, member.asSetting()));
      return Objects.requireNonNull(
          new Spec("", Map.of()).with(name, assignments).settings().get(name));
    }
    return node.isArray()
        ? items().stream().map(TomlValue::asSetting).collect(Collectors.joining(",", "[", "]"))
        : node.asText();
  }
}

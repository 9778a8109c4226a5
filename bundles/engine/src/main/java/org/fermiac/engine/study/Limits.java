package org.fermiac.engine.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermiac.engine.json.JsonObject;

/** What one repeat may take before it is recorded as failed: time on the clock, and Java heap. */
public record Limits(long seconds, long megabytes) {
  static final Limits DEFAULT = new Limits(3600, 2048);

  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,7}(?:\\.\\d+)?) ?([MG])(?:i?B)?");
  private static final long LEAST_MEGABYTES = 64;

  static Limits read(TomlValue table) {
    table.allowOnly(List.of("seconds", "memory"));
    return new Limits(
        table
            .get("seconds")
            .map(value -> value.whole(1, Integer.MAX_VALUE))
            .orElse(DEFAULT.seconds),
        table.get("memory").map(Limits::megabytes).orElse(DEFAULT.megabytes));
  }

  private static long megabytes(TomlValue value) {
    Matcher size = SIZE.matcher(value.asSetting());
    long megabytes =
        size.matches()
            ? Math.round(
                Double.parseDouble(size.group(1))
                    * (size.group(2).equalsIgnoreCase("G") ? 1024 : 1))
            : 0;
    if (megabytes < LEAST_MEGABYTES) {
      throw value.error(
          "memory should be a size of at least 64M, such as \"512M\" or \"4G\", not "
              + value.node()
              + ".");
    }
    return megabytes;
  }

  Limits within(long mostSeconds) {
    return new Limits(Math.min(seconds, mostSeconds), megabytes);
  }

  JsonObject toJson() {
    return new JsonObject().put("seconds", seconds).put("megabytes", megabytes);
  }

  static Limits fromJson(JsonObject json) {
    return new Limits(json.whole("seconds"), json.whole("megabytes"));
  }
}

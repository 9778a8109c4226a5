package org.fermiac.core;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The typed form of each kind of setting value. */
final class SettingText {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private SettingText() {}

  static int integer(String text) {
    double value = real(text);
    if (value != Math.rint(value)) {
      throw new InputException("\"" + text + "\" is not a whole number.");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new InputException(text + " is too large.");
    }
    return (int) value;
  }

  /** A decimal number, or a fraction such as 1/6. */
  static double real(String text) {
    String plain = text.replace('\u2212', '-');
    int slash = plain.indexOf('/');
    double value =
        slash < 0
            ? decimal(plain, text)
            : decimal(plain.substring(0, slash), text) / decimal(plain.substring(slash + 1), text);
    if (!Double.isFinite(value)) {
      throw new InputException(text + " is not a finite number.");
    }
    return value;
  }

  private static double decimal(String part, String whole) {
    if (!NUMBER.matcher(part.strip()).matches()) {
      throw new InputException("\"" + whole + "\" is not a number.");
    }
    return Double.parseDouble(part.strip());
  }

  static boolean flag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new InputException("\"" + text + "\" is neither true nor false.");
    };
  }

  static String choice(String text, List<String> words) {
    return words.stream()
        .filter(text.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + text
                        + "\" is not one of the choices. "
                        + Names.suggestion(text, words)));
  }

  static double[] reals(String text) {
    double[] values = items(text).stream().mapToDouble(SettingText::real).toArray();
    if (values.length == 0) {
      throw new InputException("the list is empty. Write it like [1, 0.5].");
    }
    return values;
  }

  static double[][] matrix(String text) {
    double[][] rows = items(text).stream().map(SettingText::reals).toArray(double[][]::new);
    if (rows.length == 0) {
      throw new InputException("the list is empty. Write it like [[1, 0], [0, 1]].");
    }
    return rows;
  }

  static Path file(String text) {
    Path path = existing(text, "file");
    if (Files.isDirectory(path)) {
      throw new InputException(text + " is a folder, not a file.");
    }
    return path;
  }

  static Path folder(String text) {
    Path path = existing(text, "folder");
    if (!Files.isDirectory(path)) {
      throw new InputException(text + " is a file, not a folder.");
    }
    return path;
  }

  private static Path existing(String text, String what) {
    try {
      Path path = Path.of(text);
      if (!Files.exists(path)) {
        throw new InputException("there is no " + what + " " + text + ".");
      }
      return path;
    } catch (InvalidPathException e) {
      throw new InputException("\"" + text + "\" cannot be the name of a " + what + ".", e);
    }
  }

  static Map<String, String> assignments(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String item : items(text)) {
      List<String> sides = Spec.split(item, '=');
      if (sides.size() < 2 || sides.get(0).isEmpty()) {
        throw new InputException("\"" + item + "\" should have the form NAME=STATE.");
      }
      String name = Spec.unquote(sides.get(0));
      String value = Spec.unquote(String.join("=", sides.subList(1, sides.size())));
      String earlier = values.put(name, value);
      if (earlier != null && !earlier.equals(value)) {
        throw new InputException(name + " is given as both " + earlier + " and " + value + ".");
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static List<String> items(String text) {
    String list = text.strip();
    boolean bracketed = list.startsWith("[") && list.endsWith("]");
    String inside = bracketed ? list.substring(1, list.length() - 1) : list;
    return inside.isBlank() ? List.of() : Spec.split(inside, ',');
  }

  static String format(Object value) {
    if (value instanceof Double number) {
      return number == Math.rint(number) && Math.abs(number) < 1e15
          ? Long.toString(number.longValue())
          : number.toString();
    } else if (value instanceof double[] numbers) {
      return list(Arrays.stream(numbers).mapToObj(SettingText::format));
    } else if (value instanceof double[][] rows) {
      return list(Arrays.stream(rows).map(SettingText::format));
    } else if (value instanceof Map<?, ?> map) {
      return list(
          map.entrySet().stream()
              .map(
                  e ->
                      Spec.quote(e.getKey().toString())
                          + "="
                          + Spec.quote(e.getValue().toString())));
    }
    return value.toString();
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }
}

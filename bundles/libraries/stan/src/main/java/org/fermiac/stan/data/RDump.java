package org.fermiac.stan.data;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fermiac.core.InputException;
import org.fermiac.stan.syntax.Position;
import org.fermiac.stan.syntax.Source;

/** Reads what R's dump and rstan's stan_rdump write, without evaluating any R. */
final class RDump {
  private static final String NAME =
      "[\\p{L}.][\\p{L}\\p{N}._]*+|\"[^\"\n]*+\"|'[^'\n]*+'|`[^`\n]*+`";
  private static final Pattern START = Pattern.compile("(?:" + NAME + ")\\s*(?:<-|=\\s*[-\\w.])");
  private static final Pattern TOKEN =
      Pattern.compile("<-|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?L?|" + NAME + "|\\S");
  private static final int LONGEST_RANGE = 1 << 24;
  private static final int DEEPEST = 20;

  private final String text;
  private final String source;
  private final Matcher matcher;
  private String token = "";
  private int start;
  private int missing;
  private int count;

  private RDump(String text, String source) {
    this.text = text;
    this.source = source;
    matcher = TOKEN.matcher(text);
    advance();
  }

  static boolean startsLikeOne(String text) {
    return START.matcher(text).lookingAt();
  }

  static Map<String, Arrayed.Array> parse(String text, String source) {
    RDump dump = new RDump(text, source);
    Map<String, Arrayed.Array> arrays = new LinkedHashMap<>();
    while (!dump.token.isEmpty()) {
      String name = dump.advance().replaceAll("^[\"'`]|[\"'`]$", "");
      if (!dump.accept("<-")) {
        dump.expect("=");
      }
      arrays.put(name, dump.array());
      dump.accept(";");
    }
    return arrays;
  }

  private Arrayed.Array array() {
    boolean structured = accept("structure");
    if (structured) {
      expect("(");
      if (accept(".Data")) {
        expect("=");
      }
    }
    double[] values = sequence();
    int firstMissing = missing;
    List<Integer> sizes = List.of(values.length);
    while (structured && accept(",")) {
      String attribute = advance();
      expect("=");
      if (attribute.equals(".Dim") || attribute.equals("dim")) {
        double[] given = sequence();
        if (Arrays.stream(given).reduce(1, (a, b) -> a * b) != values.length) {
          throw error("The dimensions do not fit the " + values.length + " values");
        }
        sizes = Arrays.stream(given).mapToObj(size -> (int) size).toList();
      } else {
        skipAttribute();
      }
    }
    if (structured) {
      expect(")");
    }
    return new Arrayed.Array(sizes, DoubleBuffer.wrap(values), firstMissing);
  }

  private void skipAttribute() {
    for (int open = 0;
        !token.isEmpty() && (open > 0 || !(token.equals(",") || token.equals(")")));
        advance()) {
      open += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
    }
  }

  private double[] sequence() {
    DoubleStream.Builder values = DoubleStream.builder();
    missing = -1;
    count = 0;
    append(values, 0);
    return values.build().toArray();
  }

  private void append(DoubleStream.Builder values, int depth) {
    if (depth < DEEPEST
        && (accept("c") || accept("as.integer") || accept("as.numeric") || accept("as.double"))) {
      expect("(");
      while (!accept(")")) {
        append(values, depth + 1);
        if (!token.equals(")")) {
          expect(",");
        }
      }
    } else if (accept("integer") || accept("double") || accept("numeric") || accept("logical")) {
      expect("(");
      range(values, 0, 0, token.equals(")") ? 0 : number());
      expect(")");
    } else {
      if (text.startsWith("=", skipSpaces(start + token.length()))) {
        // The name of an element.
        advance();
        advance();
      }
      // A dump often holds labels too, which matter only if the program asks for them.
      if (token.equals("NA") || token.startsWith("NA_") || token.startsWith("\"")) {
        missing = missing < 0 ? count : missing;
        token = "NaN";
      }
      double first = number();
      double last = accept(":") ? number() : first;
      range(
          values,
          first,
          last < first ? -1 : 1,
          Double.compare(first, last) == 0 ? 1 : Math.floor(Math.abs(last - first)) + 1);
    }
  }

  private int skipSpaces(int from) {
    int at = from;
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at;
  }

  private void range(DoubleStream.Builder values, double first, int step, double length) {
    if (!(length == 1 || count + length <= LONGEST_RANGE)) {
      throw error("This sequence is too long");
    }
    for (int i = 0; i < length; i++, count++) {
      values.add(first + step * i);
    }
  }

  private double number() {
    double sign = accept("-") ? -1 : 1;
    accept("+");
    double size =
        switch (token) {
          case "Inf", "inf", "Infinity", "infinity" -> Double.POSITIVE_INFINITY;
          case "NaN", "nan" -> Double.NaN;
          case "TRUE", "T" -> 1;
          case "FALSE", "F" -> 0;
          default -> {
            try {
              yield Double.parseDouble(
                  token.endsWith("L") ? token.substring(0, token.length() - 1) : token);
            } catch (NumberFormatException e) {
              throw error("Expected a number, c(…) or structure(…), but found " + found());
            }
          }
        };
    advance();
    return sign * size;
  }

  private String advance() {
    String taken = token;
    boolean found = matcher.find();
    while (found && matcher.group().equals("#")) {
      int lineEnd = text.indexOf('\n', matcher.end());
      found = lineEnd >= 0 && matcher.find(lineEnd);
    }
    token = found ? matcher.group() : "";
    start = found ? matcher.start() : text.length();
    return taken;
  }

  private boolean accept(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String wanted) {
    if (!accept(wanted)) {
      throw error("Expected \"" + wanted + "\" but found " + found());
    }
  }

  private String found() {
    return token.isEmpty()
        ? "the end of the file"
        : "\"" + token.substring(0, Math.min(40, token.length())) + "\"";
  }

  private InputException error(String problem) {
    return new InputException(
        new Position(new Source(source, text), start, 1)
            .describe(
                problem + ". An R dump holds only assignments of numbers, as dump() writes them."));
  }
}

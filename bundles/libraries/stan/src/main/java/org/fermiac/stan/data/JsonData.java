package org.fermiac.stan.data;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fermiac.core.InputException;

/** CmdStan's JSON: nested lists, with a matrix by row and a tuple as an object keyed from "1". */
record JsonData(String source, JsonNode root) implements Data {
  JsonData {
    if (!root.isObject()) {
      throw new InputException(
          source + " should hold one JSON object, with a key for each variable.");
    }
  }

  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    root.fieldNames().forEachRemaining(names::add);
    return names;
  }

  @Override
  public double[] read(Wanted wanted) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    walk(root.get(wanted.variable()), wanted, new ArrayList<>(), 0, 0, numbers);
    return numbers.build().toArray();
  }

  private void walk(
      JsonNode node,
      Wanted wanted,
      List<Integer> index,
      int turns,
      int turnedAt,
      DoubleStream.Builder numbers) {
    int depth = index.size();
    if (turns < wanted.path().size() && depth == turnedAt + wanted.path().get(turns).rank()) {
      JsonNode part = node.get(Integer.toString(wanted.path().get(turns).part()));
      if (part == null) {
        throw error(
            wanted,
            index,
            "is missing. A tuple is an object with the keys \"1\", \"2\" and so on.");
      }
      walk(part, wanted, index, turns + 1, depth, numbers);
    } else if (depth == wanted.sizes().size()) {
      // R's writers box a scalar, and unbox an array of one.
      numbers.add(
          number(
              node.isArray() && node.size() == 1 && depth == 0 ? node.get(0) : node,
              wanted,
              index));
    } else {
      int size = wanted.sizes().get(depth);
      boolean unboxed = size == 1 && node.isValueNode();
      if (!unboxed
          && !(node.isArray()
              && (node.size() == size || (node.isEmpty() && wanted.count() == 0)))) {
        throw error(
            wanted,
            index,
            (node.isArray() ? "has " + node.size() + " elements" : "is not a list")
                + ", but is declared to have "
                + size
                + ".");
      }
      for (int i = 0; i < (unboxed ? 1 : node.size()); i++) {
        index.add(i + 1);
        walk(unboxed ? node : node.get(i), wanted, index, turns, turnedAt, numbers);
        index.remove(depth);
      }
    }
  }

  private double number(JsonNode node, Wanted wanted, List<Integer> index) {
    if (node.isNumber() || node.isBoolean()) {
      return node.isBoolean() ? (node.asBoolean() ? 1 : 0) : node.doubleValue();
    }
    return switch (node.asText().toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      case "null", "na" ->
          throw error(
              wanted,
              index,
              "is missing. Stan data has no missing values: leave the case out, or model it.");
      default ->
          throw error(
              wanted,
              index,
              "is "
                  + (node.isArray() ? "a list" : node.isObject() ? "an object" : "text")
                  + ", but is declared to be a number.");
    };
  }

  private InputException error(Wanted wanted, List<Integer> index, String problem) {
    return new InputException(
        source + ": " + Wanted.name(wanted.variable(), wanted.path(), index) + " " + problem);
  }
}

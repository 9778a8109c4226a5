package org.fermiac.draws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermiac.core.Variable;

/**
 * Variables that together fill an array, as {@code b[1,1]} to {@code b[2,3]} do, or a lone one.
 *
 * @param shape empty for a lone variable
 * @param variables positions in the run's list, with the first index varying fastest
 */
public record VariableArray(String name, List<Integer> shape, List<Integer> variables) {
  private static final Pattern ELEMENT =
      Pattern.compile("([^\\[\\]]+)\\[([1-9]\\d{0,8}(?:,[1-9]\\d{0,8}){0,15})]");

  /** Groups a run's variables. Elements that leave gaps in their array stay lone. */
  public static List<VariableArray> group(List<Variable> variables) {
    Map<String, List<Integer>> byName = new LinkedHashMap<>();
    int[][] indices = new int[variables.size()][];
    for (int v = 0; v < variables.size(); v++) {
      String name = variables.get(v).name();
      Matcher element = ELEMENT.matcher(name);
      boolean indexed = element.matches();
      indices[v] =
          indexed
              ? Arrays.stream(element.group(2).split(",")).mapToInt(Integer::parseInt).toArray()
              : new int[0];
      byName.computeIfAbsent(indexed ? element.group(1) : name, base -> new ArrayList<>()).add(v);
    }
    List<VariableArray> arrays = new ArrayList<>();
    byName.forEach(
        (name, members) ->
            whole(name, members, indices)
                .ifPresentOrElse(
                    arrays::add,
                    () ->
                        members.forEach(
                            v ->
                                arrays.add(
                                    new VariableArray(
                                        variables.get(v).name(), List.of(), List.of(v))))));
    return arrays;
  }

  /** The indices, from 1, of the element at a position in {@link #variables}. */
  public List<Integer> indices(int position) {
    List<Integer> indices = new ArrayList<>();
    int rest = position;
    for (int size : shape) {
      indices.add(rest % size + 1);
      rest /= size;
    }
    return indices;
  }

  private static Optional<VariableArray> whole(
      String name, List<Integer> members, int[][] indices) {
    int[] shape = indices[members.get(0)].clone();
    for (int member : members) {
      if (indices[member].length != shape.length) {
        return Optional.empty();
      }
      Arrays.setAll(shape, axis -> Math.max(shape[axis], indices[member][axis]));
    }
    if (Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b) != members.size()) {
      return Optional.empty();
    }
    int[] ordered = new int[members.size()];
    Arrays.fill(ordered, -1);
    for (int member : members) {
      int position = 0;
      for (int axis = shape.length - 1; axis >= 0; axis--) {
        position = position * shape[axis] + indices[member][axis] - 1;
      }
      ordered[position] = member;
    }
    return Arrays.stream(ordered).anyMatch(member -> member < 0)
        ? Optional.empty()
        : Optional.of(
            new VariableArray(
                name,
                Arrays.stream(shape).boxed().toList(),
                Arrays.stream(ordered).boxed().toList()));
  }
}

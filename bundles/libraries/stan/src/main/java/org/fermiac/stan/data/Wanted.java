package org.fermiac.stan.data;

import java.util.List;
import java.util.StringJoiner;

/**
 * One array of numbers in a variable: the whole of it, unless it has tuples.
 *
 * @param sizes all of them, starting with those of the arrays of tuples around it
 * @param path the way through those tuples
 */
public record Wanted(String variable, List<Integer> sizes, List<Turn> path, boolean integers) {

  /** The way into one part, counted from 1, of the tuples in an array of some rank. */
  public record Turn(int rank, int part) {}

  public int count() {
    return sizes.stream().reduce(1, (a, b) -> a * b);
  }

  /** The name of an element, or of a container if there are too few indices. */
  public static String name(String variable, List<Turn> path, List<?> index) {
    StringBuilder name = new StringBuilder(variable);
    int used = 0;
    for (Turn turn : path) {
      if (used + turn.rank > index.size()) {
        break;
      }
      name.append(brackets(index.subList(used, used + turn.rank))).append('.').append(turn.part);
      used += turn.rank;
    }
    return name + brackets(index.subList(used, index.size()));
  }

  /** The name of the element at a place in the order in which the last index is fastest. */
  public String nameAt(int place) {
    Integer[] index = new Integer[sizes.size()];
    for (int i = index.length - 1, rest = place; i >= 0; rest /= sizes.get(i), i--) {
      index[i] = rest % sizes.get(i) + 1;
    }
    return name(variable, path, List.of(index));
  }

  private static String brackets(List<?> index) {
    StringJoiner joined = new StringJoiner(",", "[", "]").setEmptyValue("");
    index.forEach(one -> joined.add(one.toString()));
    return joined.toString();
  }

  static String describe(List<Integer> sizes) {
    return sizes.isEmpty() ? "a single number" : "of size " + brackets(sizes);
  }
}

package org.fermiac.targets.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fermiac.core.Names;
import org.fermiac.core.Variable;
import org.fermiac.graphical.Node;
import org.fermiac.numerics.weights.Probabilities;

/**
 * The entries of one {@code probability} block, which make a table once all variables are known.
 */
final class ProbabilityBlock {
  private static final int MOST_ENTRIES = 1 << 26;

  private enum Kind {
    ROW,
    TABLE,
    DEFAULT
  }

  private static final class Entry {
    final Kind kind;
    final int line;
    final List<String> states;
    final double[] values;

    Entry(Kind kind, int line, List<String> states, double[] values) {
      this.kind = kind;
      this.line = line;
      this.states = states;
      this.values = values;
    }
  }

  private final String child;
  private final List<String> parents;
  private final BifTokens tokens;
  private final int line;
  private final List<Entry> entries = new ArrayList<>();

  ProbabilityBlock(String child, List<String> parents, BifTokens tokens, int line) {
    this.child = child;
    this.parents = parents;
    this.tokens = tokens;
    this.line = line;
    if (Set.copyOf(parents).size() < parents.size()) {
      throw tokens.error(line, child + " lists one of its parents twice.");
    }
  }

  List<String> parents() {
    return parents;
  }

  void addRow(int at, List<String> states, double[] values) {
    entries.add(new Entry(Kind.ROW, at, states, values));
  }

  void addTable(int at, double[] values) {
    entries.add(new Entry(Kind.TABLE, at, List.of(), values));
  }

  void addDefault(int at, double[] values) {
    if (entries.stream().anyMatch(entry -> entry.kind == Kind.DEFAULT)) {
      throw tokens.error(at, child + " has two default rows.");
    }
    entries.add(new Entry(Kind.DEFAULT, at, List.of(), values));
  }

  Variable declared(String name, Map<String, Variable> variables) {
    Variable variable = variables.get(name);
    if (variable == null) {
      throw tokens.error(
          line,
          "no variable \""
              + name
              + "\" is declared. "
              + Names.suggestion(name, variables.keySet()));
    }
    return variable;
  }

  /** The table as a {@link Node} takes it, if it has at most {@code room} entries. */
  double[] table(Map<String, Variable> variables, long room) {
    int states = declared(child, variables).states().size();
    List<Variable> givens = parents.stream().map(name -> declared(name, variables)).toList();
    double size =
        givens.stream().mapToDouble(v -> v.states().size()).reduce(states, (a, b) -> a * b);
    if (size > Math.min(room, MOST_ENTRIES)) {
      throw tokens.error(
          line,
          "the table of "
              + child
              + " would have "
              + Probabilities.text(size)
              + " entries, too many to hold.");
    }
    int rows = (int) size / states;
    double[] table = new double[rows * states];
    BitSet filled = new BitSet();
    for (Entry entry : entries.stream().sorted(Comparator.comparing(e -> e.kind)).toList()) {
      int expected = entry.kind == Kind.TABLE ? table.length : states;
      if (entry.values.length != expected) {
        throw tokens.error(
            entry.line,
            child
                + " needs "
                + expected
                + " probabilities here, but has "
                + entry.values.length
                + ".");
      }
      IntStream covered =
          switch (entry.kind) {
            case ROW -> IntStream.of(row(entry, givens));
            case TABLE -> IntStream.range(0, rows);
            case DEFAULT -> IntStream.range(0, rows).filter(row -> !filled.get(row));
          };
      covered.forEach(
          row -> {
            if (filled.get(row)) {
              throw tokens.error(entry.line, describe(row, givens) + " are given twice.");
            }
            filled.set(row);
            // In a whole table the child's state varies slowest.
            double[] typed =
                entry.kind == Kind.TABLE
                    ? IntStream.range(0, states)
                        .mapToDouble(s -> entry.values[s * rows + row])
                        .toArray()
                    : entry.values;
            double[] values =
                Probabilities.normalised(
                    typed, () -> tokens.where(entry.line) + describe(row, givens));
            System.arraycopy(values, 0, table, row * states, states);
          });
    }
    if (filled.nextClearBit(0) < rows) {
      throw tokens.error(line, describe(filled.nextClearBit(0), givens) + " are missing.");
    }
    return table;
  }

  private int row(Entry entry, List<Variable> givens) {
    if (entry.states.size() != givens.size()) {
      throw tokens.error(
          entry.line,
          "this row names "
              + entry.states.size()
              + " states, but "
              + child
              + " has "
              + givens.size()
              + " parents.");
    }
    int row = 0;
    for (int i = 0; i < givens.size(); i++) {
      List<String> known = givens.get(i).states();
      String state = entry.states.get(i);
      int index = known.indexOf(state);
      if (index < 0) {
        throw tokens.error(
            entry.line,
            parents.get(i) + " has no state \"" + state + "\". " + Names.suggestion(state, known));
      }
      row = row * known.size() + index;
    }
    return row;
  }

  private String describe(int row, List<Variable> givens) {
    Deque<String> condition = new ArrayDeque<>();
    for (int i = givens.size() - 1, rest = row; i >= 0; i--) {
      List<String> known = givens.get(i).states();
      condition.push(parents.get(i) + "=" + known.get(rest % known.size()));
      rest /= known.size();
    }
    return "the probabilities of "
        + child
        + (givens.isEmpty() ? "" : " given " + String.join(", ", condition));
  }
}

package org.fermiac.targets.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.numerics.weights.Probabilities;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Numbers;
import org.fermiac.tables.Table;

/**
 * Reads a chain from a table whose first column says which state each row leaves. Several matrices
 * follow one another, or are numbered in a column "step".
 */
final class ChainReader {
  private static final String INITIAL = "initial";

  private final Table table;
  private final List<DataColumn> columns;
  private final List<String> states;
  private final List<String> origins;
  private final Optional<DataColumn> step;

  private ChainReader(Table table) {
    this.table = table;
    List<DataColumn> rest = new ArrayList<>(table.columns());
    // A state may itself be called "step", and then has a row.
    step = table.find("step").filter(column -> !hasRow(column.name()));
    step.ifPresent(rest::remove);
    Optional<DataColumn> from = table.find("from").filter(column -> !hasRow(column.name()));
    if (from.isEmpty() && table.rowNames().stream().anyMatch(INITIAL::equalsIgnoreCase)) {
      origins = table.rowNames();
    } else if (from.isPresent()
        || (!rest.isEmpty() && (table.rowNames().isEmpty() || !rest.get(0).isNumeric()))) {
      DataColumn labels = from.orElseGet(() -> rest.get(0));
      rest.remove(labels);
      origins = IntStream.range(0, table.size()).mapToObj(labels::text).toList();
    } else {
      origins = table.rowNames();
    }
    columns = rest;
    states = rest.stream().map(DataColumn::name).toList();
  }

  /** Reads the chain, or names the line and the cause. */
  static Transitions read(Table table) {
    return new ChainReader(table).read();
  }

  private boolean hasRow(String name) {
    return table.rowNames().contains(name)
        || table.columns().stream().limit(2).anyMatch(column -> column.levels().contains(name));
  }

  private Transitions read() {
    if (states.isEmpty() || origins.isEmpty()) {
      throw new InputException(
          table.source()
              + " is not a chain. It needs a column \"from\", and then a column for each state.");
    }
    double[] initial = null;
    Map<Double, double[][]> matrices = new TreeMap<>();
    int[] rowsFrom = new int[states.size()];
    for (int row = 0; row < table.size(); row++) {
      String origin = origins.get(row);
      if (repeatsHeader(row)) {
        continue;
      }
      if (initial == null && origin.equalsIgnoreCase(INITIAL)) {
        initial = probabilities(row);
        continue;
      }
      int state = state(row, origin);
      double label = step.isPresent() ? stepOf(row, step.get()) : ++rowsFrom[state];
      double[][] matrix = matrices.computeIfAbsent(label, unused -> new double[states.size()][]);
      if (matrix[state] != null) {
        throw table.error(
            row, "step " + Probabilities.text(label) + " has two rows from \"" + origin + "\".");
      }
      matrix[state] = probabilities(row);
    }
    if (initial == null) {
      throw new InputException(
          table.source()
              + " has no row \"initial\". Add one, with the probability of starting in each state.");
    }
    if (matrices.isEmpty()) {
      throw new InputException(table.source() + " has no transitions. Add a row from each state.");
    }
    return new Transitions(states, initial, flatten(matrices));
  }

  /** Stacked matrices often keep their headers. States named 0 and 1 could pass for a row. */
  private boolean repeatsHeader(int row) {
    return !states.contains(origins.get(row))
        && !origins.get(row).equalsIgnoreCase(INITIAL)
        && columns.stream().allMatch(column -> column.text(row).equals(column.name()));
  }

  private List<double[]> flatten(Map<Double, double[][]> matrices) {
    List<double[]> flat = new ArrayList<>();
    double first = matrices.keySet().iterator().next();
    matrices.forEach(
        (label, matrix) -> {
          if (label != first + flat.size()) {
            throw new InputException(
                table.source()
                    + " has no matrix for step "
                    + Probabilities.text(first + flat.size())
                    + ". Number the steps in sequence.");
          }
          int missing = Arrays.asList(matrix).indexOf(null);
          if (missing >= 0) {
            String which =
                matrices.size() == 1
                    ? ""
                    : " in matrix " + (flat.size() + 1) + " of " + matrices.size();
            throw new InputException(
                table.source()
                    + " has no row from \""
                    + states.get(missing)
                    + "\""
                    + which
                    + ". Each matrix needs exactly one row from each state.");
          }
          flat.add(Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray());
        });
    return flat;
  }

  private static double stepOf(int row, DataColumn column) {
    double label = column.number(row);
    if (!Double.isFinite(label) || label != Math.rint(label)) {
      throw column.error(row, column.quoted(row) + " is not the number of a step.");
    }
    return label;
  }

  private int state(int row, String origin) {
    Optional<DataColumn> column = table.find(origin).filter(columns::contains);
    if (column.isEmpty()) {
      throw table.error(
          row,
          origin.equalsIgnoreCase(INITIAL)
              ? "there is already a row \"initial\"."
              : "\""
                  + origin
                  + "\" is an unknown state, as no column has that name. "
                  + Names.suggestion(origin, states));
    }
    return columns.indexOf(column.get());
  }

  private double[] probabilities(int row) {
    double[] typed = columns.stream().mapToDouble(column -> cell(column, row)).toArray();
    try {
      return Probabilities.normalised(
          typed, () -> "the probabilities in the row \"" + origins.get(row) + "\"");
    } catch (InputException e) {
      throw table.error(row, String.valueOf(e.getMessage()));
    }
  }

  /** An empty cell is a zero and a fraction is a number. The row's sum exposes any that was not. */
  private static double cell(DataColumn column, int row) {
    String text = column.text(row);
    int slash = text.indexOf('/');
    if (slash > 0) {
      double ratio =
          Numbers.parse(text.substring(0, slash).strip()).orElse(Double.NaN)
              / Numbers.parse(text.substring(slash + 1).strip()).orElse(Double.NaN);
      if (Double.isFinite(ratio)) {
        return ratio;
      }
    }
    double value = text.isEmpty() ? 0 : column.number(row);
    if (Double.isNaN(value)) {
      throw column.error(row, column.quoted(row) + " is not a probability. Fill it in.");
    }
    return value;
  }
}

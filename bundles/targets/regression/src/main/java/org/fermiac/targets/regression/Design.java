package org.fermiac.targets.regression;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Settings;
import org.fermiac.numerics.Vectors;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Table;

/** A data file as a regression sees it: the rows in use, and a matrix that starts with ones. */
final class Design {
  private static final int MOST_LEVELS = 1000;
  private static final int MANY_LEVELS = 20;
  private static final Pattern DECORATED_NUMBER =
      Pattern.compile("[(<>~\\p{Sc}]? ?[+-]?\\d[\\d.,:/ -]*+(\\p{Sc}|%|\\)| \\p{L}{1,3})?");

  private final DataColumn outcome;
  private final int[] rows;
  private final List<Predictor> predictors = new ArrayList<>();
  private final List<String> names = new ArrayList<>(List.of("intercept"));
  private final List<Finding> findings = new ArrayList<>();
  private final double[][] matrix;
  private final double[] centres;
  private final double[] spreads;

  /** Coefficients are named after their columns, but never as one of the {@code reserved} names. */
  Design(Settings settings, Predicate<String> reserved) {
    Table table = Table.read(settings.get(RegressionSettings.DATA));
    table.notes().forEach(note -> findings.add(Finding.info(note)));
    outcome = table.column(settings.get(RegressionSettings.OUTCOME));
    List<DataColumn> columns = new ArrayList<>(table.columns());
    columns.removeAll(RegressionSettings.columns(table, settings, RegressionSettings.IGNORE));
    columns.remove(outcome);
    rows = completeRows(table, columns, settings.get(RegressionSettings.MISSING).equals("drop"));
    List<DataColumn> coded =
        RegressionSettings.columns(table, settings, RegressionSettings.CATEGORICAL);
    for (DataColumn column : columns) {
      boolean asked = coded.contains(column);
      Predictor predictor =
          new Predictor(
              column.name(),
              column.isNumeric() && !asked ? List.of() : levels(table, column, asked));
      predictors.add(predictor);
      for (String name : predictor.coefficientNames()) {
        names.add(names.contains(name) || reserved.test(name) ? name + " (column)" : name);
      }
    }
    matrix = encode(columns, rows);
    centres = new double[names.size()];
    spreads = new double[names.size()];
    measureColumns();
  }

  /** The coefficients' names, the intercept first. */
  List<String> names() {
    return names;
  }

  double[][] matrix() {
    return matrix;
  }

  DataColumn outcome() {
    return outcome;
  }

  /** The rows of the table that are in use, in the matrix's order. */
  IntStream rows() {
    return Arrays.stream(rows);
  }

  List<Finding> findings() {
    return List.copyOf(findings);
  }

  double centre(int coefficient) {
    return centres[coefficient];
  }

  double spread(int coefficient) {
    return spreads[coefficient];
  }

  /** The matrix for the rows of another file. None is dropped, as results go by row number. */
  double[][] encode(Path file) {
    Table table = Table.read(file);
    List<DataColumn> columns = predictors.stream().map(p -> table.column(p.column())).toList();
    for (DataColumn column : columns) {
      for (int row = 0; row < table.size(); row++) {
        if (column.isMissing(row)) {
          throw column.error(row, absence(column, row) + " Fill it in, or delete the row.");
        }
      }
    }
    return encode(columns, IntStream.range(0, table.size()).toArray());
  }

  private double[][] encode(List<DataColumn> columns, int[] chosen) {
    double[][] encoded = new double[chosen.length][names.size()];
    for (int i = 0; i < chosen.length; i++) {
      encoded[i][0] = 1;
      int at = 1;
      for (int p = 0; p < predictors.size(); p++) {
        at = predictors.get(p).encode(columns.get(p), chosen[i], encoded[i], at);
      }
    }
    return encoded;
  }

  private int[] completeRows(Table table, List<DataColumn> columns, boolean drop) {
    BitSet incomplete = new BitSet();
    for (DataColumn column : Stream.concat(Stream.of(outcome), columns.stream()).toList()) {
      int[] missing = IntStream.range(0, table.size()).filter(column::isMissing).toArray();
      if (missing.length == table.size()) {
        String advice = column == outcome ? "" : " Leave it out with " + ignoring(column) + ".";
        throw column.error(0, "this column has no values." + advice);
      }
      if (missing.length > 0 && !drop) {
        throw column.error(
            missing[0], absence(column, missing[0]) + " Fill it in, or set missing=drop.");
      }
      Arrays.stream(missing).forEach(incomplete::set);
    }
    if (incomplete.cardinality() == table.size()) {
      throw new InputException(table.source() + ": every row lacks a value, so none is left.");
    }
    if (!incomplete.isEmpty()) {
      findings.add(
          Finding.warning(
              table.source()
                  + ": "
                  + incomplete.cardinality()
                  + " of "
                  + table.size()
                  + " rows lacked a value and were dropped. The results describe the others."));
    }
    return IntStream.range(0, table.size()).filter(row -> !incomplete.get(row)).toArray();
  }

  /** Refuses text that is unlikely to name groups, since indicators for it would mislead. */
  private List<String> levels(Table table, DataColumn column, boolean asked) {
    List<String> levels = rows().mapToObj(column::text).distinct().sorted().toList();
    String subject = table.source() + ": the column \"" + column.name() + "\" ";
    boolean doubtful = !asked && levels.size() > MANY_LEVELS;
    if (levels.size() > MOST_LEVELS || (doubtful && levels.size() == rows.length)) {
      throw new InputException(
          subject
              + "holds "
              + levels.size()
              + " different texts, such as "
              + column.quoted(rows[0])
              + ": too many to be groups. Make them plain numbers, or set "
              + ignoring(column)
              + ".");
    }
    if (!asked && levels.stream().allMatch(level -> DECORATED_NUMBER.matcher(level).matches())) {
      findings.add(
          Finding.warning(
              subject
                  + "was taken as groups, since "
                  + column.quoted(rows[0])
                  + " is text. For a slope, make its values plain numbers."));
    } else if (levels.stream().map(l -> l.toLowerCase(Locale.ROOT)).distinct().count()
        < levels.size()) {
      findings.add(Finding.warning(subject + "has groups that differ in letter case alone."));
    }
    findings.add(
        Finding.info(
            subject
                + (levels.size() == 1
                    ? "has one value, and so no coefficient."
                    : "became indicators, each compared with \"" + levels.get(0) + "\".")));
    return levels;
  }

  private void measureColumns() {
    for (int j = 1; j < names.size(); j++) {
      int coefficient = j;
      double[] values = Arrays.stream(matrix).mapToDouble(row -> row[coefficient]).toArray();
      centres[j] = Vectors.mean(values);
      spreads[j] = values.length > 1 ? Math.sqrt(Vectors.variance(values)) : 0;
      if (spreads[j] == 0) {
        findings.add(
            Finding.warning(
                    names.get(j)
                        + " is the same in every row, so the data cannot tell its effect from"
                        + " the intercept. Leave it out with the setting ignore.")
                .about(List.of(names.get(j))));
      }
    }
  }

  private static String absence(DataColumn column, int row) {
    if (column.text(row).isEmpty()) {
      return "the cell is empty.";
    }
    return column.quoted(row) + (column.isNumeric() ? " is not a number." : " is a missing value.");
  }

  private static String ignoring(DataColumn column) {
    return "ignore=[" + column.name() + "]";
  }
}

package org.fermiac.targets.statespace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermiac.core.Finding;
import org.fermiac.core.InputException;
import org.fermiac.core.Names;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Table;

/** Observations in order of time, with NaN for those that are missing. */
final class Series {
  static final Setting<String> COLUMN =
      Setting.text(
          "column",
          "The column of observations, if the file has several of numbers. Rows are in order of time, and an empty cell is a missing observation.");

  private final double[] values;
  private final List<Finding> findings;

  Series(double[] values, List<Finding> findings) {
    this.values = values;
    this.findings = List.copyOf(findings);
  }

  static Series read(Path file, Settings settings) {
    Table table = Table.read(file);
    DataColumn column =
        settings.find(COLUMN).map(table::column).orElseGet(() -> onlyNumbers(table));
    double[] values = IntStream.range(0, table.size()).mapToDouble(column::number).toArray();
    for (int row = 0; row < values.length; row++) {
      if (Double.isInfinite(values[row])) {
        throw column.error(
            row,
            column.quoted(row) + " is not a finite number. Correct it, or leave the cell empty.");
      }
    }
    long missing = Arrays.stream(values).filter(Double::isNaN).count();
    if (missing == values.length) {
      throw new InputException(
          table.source()
              + ": column \""
              + column.name()
              + "\" has no observations. Name another with column=NAME.");
    }
    List<Finding> findings = new ArrayList<>(table.notes().stream().map(Finding::info).toList());
    if (missing > 0) {
      findings.add(
          Finding.info(
              table.source()
                  + " lacks "
                  + missing
                  + " of "
                  + values.length
                  + " observations. The states at those times are inferred from their neighbours."));
    }
    return new Series(values, findings);
  }

  private static DataColumn onlyNumbers(Table table) {
    List<DataColumn> columns = table.columns();
    List<DataColumn> candidates =
        columns.size() == 1
            ? columns
            : columns.stream()
                .filter(column -> column.isNumeric() && !column.levels().isEmpty())
                .toList();
    if (candidates.size() != 1) {
      throw new InputException(
          table.source()
              + " has "
              + candidates.size()
              + " columns of numbers. Name the one to use with column=NAME, from "
              + Names.list(table.names())
              + ".");
    }
    return candidates.get(0);
  }

  Series with(Finding finding) {
    return new Series(values, Stream.concat(findings.stream(), Stream.of(finding)).toList());
  }

  int length() {
    return values.length;
  }

  boolean has(int time) {
    return !Double.isNaN(values[time]);
  }

  double at(int time) {
    return values[time];
  }

  DoubleStream present() {
    return Arrays.stream(values).filter(Double::isFinite);
  }

  List<Finding> findings() {
    return findings;
  }
}

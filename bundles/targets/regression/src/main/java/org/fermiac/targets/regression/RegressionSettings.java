package org.fermiac.targets.regression;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fermiac.core.Setting;
import org.fermiac.core.Settings;
import org.fermiac.tables.DataColumn;
import org.fermiac.tables.Table;

/** The settings that say how a data file becomes a regression. */
final class RegressionSettings {
  static final Setting<Path> DATA =
      Setting.file(Setting.DATA, "A table with a row for each observation.").required();
  static final Setting<String> OUTCOME =
      Setting.text("outcome", "The column to explain; every other column is a predictor.")
          .required();
  static final Setting<String> IGNORE =
      Setting.text("ignore", "Columns to leave out, such as [id,name].");
  static final Setting<String> CATEGORICAL =
      Setting.text("categorical", "Columns whose numbers are codes for groups, such as [region].");
  static final Setting<String> MISSING =
      Setting.choice("missing", "What to do with a row that lacks a value.", "refuse", "drop");

  private RegressionSettings() {}

  /** The columns that a setting names, alone or as a list in brackets. */
  static List<DataColumn> columns(Table table, Settings settings, Setting<String> setting) {
    String text = settings.find(setting).orElse("").strip();
    if (table.find(text).isPresent()) {
      return List.of(table.column(text));
    }
    return Arrays.stream(text.replaceAll("^\\[(.*)]$", "$1").split(","))
        .map(name -> name.strip().replaceAll("^\"(.*)\"$", "$1"))
        .filter(name -> !name.isEmpty())
        .map(table::column)
        .toList();
  }
}

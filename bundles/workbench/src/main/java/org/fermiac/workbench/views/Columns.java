package org.fermiac.workbench.views;

import java.awt.Color;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fermiac.plots.Digits;
import org.fermiac.workbench.widgets.Glyph;
import org.fermiac.workbench.widgets.TableColumnSpec;

/** Columns and colours that several tables share. */
final class Columns {
  /** The limits that Vehtari et al. (2021) recommend, and those past which a figure is useless. */
  private static final double GOOD_RHAT = 1.01;

  private static final double BAD_RHAT = 1.05;
  private static final double GOOD_ESS = 400;
  private static final double BAD_ESS = 100;

  private Columns() {}

  static <R> TableColumnSpec<R> sampler(Function<R, String> label, Function<R, Color> colour) {
    return TableColumnSpec.text("Sampler", 100, label)
        .withIcon(row -> Glyph.DOT.in(colour.apply(row)));
  }

  static <R> TableColumnSpec<R> ess(String name, String meaning, ToDoubleFunction<R> ess) {
    return TableColumnSpec.number(
            name, meaning + " Amber below 400, red below 100.", 70, ess, Digits::count)
        .withRole(
            row ->
                ess.applyAsDouble(row) < BAD_ESS
                    ? "error"
                    : ess.applyAsDouble(row) < GOOD_ESS ? "warning" : "");
  }

  static <R> TableColumnSpec<R> rhat(String meaning, ToDoubleFunction<R> rhat) {
    return TableColumnSpec.number(
            "R-hat",
            meaning + " Amber above 1.01, red above 1.05.",
            56,
            rhat,
            value -> value < 100 ? String.format(Locale.ROOT, "%.3f", value) : Digits.of(value))
        .withRole(
            row ->
                rhat.applyAsDouble(row) > BAD_RHAT
                    ? "error"
                    : rhat.applyAsDouble(row) > GOOD_RHAT ? "warning" : "");
  }
}

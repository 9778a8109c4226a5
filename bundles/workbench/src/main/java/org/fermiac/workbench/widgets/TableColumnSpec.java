package org.fermiac.workbench.widgets;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link DataTable}. Its functions may be called off the Swing thread.
 *
 * @param width the preferred width; it grows to fit figures
 * @param number the value to sort by; null for a column of text
 * @param role gives the {@linkplain Look#colour colour} of a cell, or empty text for none
 */
public record TableColumnSpec<R>(
    String name,
    String meaning,
    int width,
    Function<R, String> text,
    @Nullable ToDoubleFunction<R> number,
    Function<R, String> role,
    Function<R, Optional<Icon>> icon) {

  public static <R> TableColumnSpec<R> text(String name, int width, Function<R, String> text) {
    return new TableColumnSpec<>(name, "", width, text, null, row -> "", row -> Optional.empty());
  }

  public static <R> TableColumnSpec<R> number(
      String name,
      String meaning,
      int width,
      ToDoubleFunction<R> number,
      DoubleFunction<String> format) {
    return new TableColumnSpec<>(
        name,
        meaning,
        width,
        row -> format.apply(number.applyAsDouble(row)),
        number,
        row -> "",
        row -> Optional.empty());
  }

  public TableColumnSpec<R> withName(String newName) {
    return new TableColumnSpec<>(newName, meaning, width, text, number, role, icon);
  }

  public TableColumnSpec<R> withText(Function<R, String> newText) {
    return new TableColumnSpec<>(name, meaning, width, newText, number, role, icon);
  }

  public TableColumnSpec<R> withRole(Function<R, String> newRole) {
    return new TableColumnSpec<>(name, meaning, width, text, number, newRole, icon);
  }

  public TableColumnSpec<R> withIcon(Function<R, Icon> newIcon) {
    return new TableColumnSpec<>(
        name, meaning, width, text, number, role, newIcon.andThen(Optional::of));
  }

  /** Undefined numbers come last either way. Text goes by its runs of digits: x[2] before x[10]. */
  Comparator<R> order(boolean descending) {
    ToDoubleFunction<R> value = number;
    if (value != null) {
      return Comparator.comparingDouble(row -> (descending ? -1 : 1) * value.applyAsDouble(row));
    }
    Comparator<R> ascending = Comparator.comparing(text, TableColumnSpec::compareNaturally);
    return descending ? ascending.reversed() : ascending;
  }

  private static int compareNaturally(String a, String b) {
    for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
      int difference = Character.toLowerCase(a.charAt(i)) - Character.toLowerCase(b.charAt(i));
      if (difference != 0) {
        int longer = digits(a, i) - digits(b, i);
        return longer != 0 ? longer : difference;
      }
    }
    return a.length() - b.length();
  }

  private static int digits(String text, int from) {
    int end = from;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return end - from;
  }
}

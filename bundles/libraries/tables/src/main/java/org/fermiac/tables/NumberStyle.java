package org.fermiac.tables;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * How one file writes its numbers. Most cells speak for themselves, but {@code 1,234} and {@code
 * 1.234} can each be read in two ways, and the file's other cells decide which.
 */
record NumberStyle(Mark comma, Mark point) {
  /** What a mark means when exactly three digits follow it. */
  enum Mark {
    DECIMAL,
    THOUSANDS,
    UNKNOWN
  }

  private static final int LONGEST_GROUPED = 60;
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’]\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([. '’]\\d{3})+(,\\d*)?");

  static NumberStyle of(List<List<String>> rows, Separator separator) {
    boolean points = false;
    boolean commas = false;
    boolean pointsGroup = false;
    for (List<String> row : rows) {
      for (String cell : row) {
        boolean hasComma = cell.indexOf(',') >= 0;
        boolean hasPoint = cell.indexOf('.') >= 0;
        if ((hasComma || (hasPoint && !points)) && !isAmbiguous(cell)) {
          boolean byPoint = withPoint(cell).isPresent();
          boolean byComma = !byPoint && withComma(cell).isPresent();
          points |= byPoint;
          commas |= byComma && hasComma;
          pointsGroup |= byComma && hasPoint && hasComma;
        }
      }
    }
    if (commas && !points) {
      return new NumberStyle(Mark.DECIMAL, pointsGroup ? Mark.THOUSANDS : Mark.UNKNOWN);
    }
    if (points) {
      return new NumberStyle(commas ? Mark.UNKNOWN : Mark.THOUSANDS, Mark.DECIMAL);
    }
    if (separator != Separator.SEMICOLON) {
      return new NumberStyle(Mark.UNKNOWN, Mark.DECIMAL);
    }
    // Spreadsheets separate with semicolons just where the comma is the decimal mark. Once it has
    // been taken so, a point in the same file may well mark thousands.
    boolean used =
        rows.stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.indexOf(',') >= 0 && isAmbiguous(cell));
    return new NumberStyle(Mark.DECIMAL, used ? Mark.UNKNOWN : Mark.DECIMAL);
  }

  /** Whether the cell is a number in any style. */
  static boolean isNumber(String cell) {
    return withPoint(cell).isPresent() || withComma(cell).isPresent();
  }

  /** The mark that can be taken as decimal without looking at the digits around it. */
  char safeDecimalMark() {
    return point == Mark.DECIMAL ? '.' : ',';
  }

  OptionalDouble parse(String cell) {
    if (isAmbiguous(cell)) {
      return switch (Numbers.plain(cell).indexOf(',') >= 0 ? comma : point) {
        case DECIMAL -> Numbers.parse(asDecimal(cell));
        case THOUSANDS -> Numbers.parse(asThousands(cell));
        case UNKNOWN -> OptionalDouble.empty();
      };
    }
    OptionalDouble value = withPoint(cell);
    return value.isPresent() ? value : withComma(cell);
  }

  /** Why {@link #parse} gave nothing. */
  static String problem(String cell) {
    if (isAmbiguous(cell)) {
      return Messages.quote(cell)
          + " could mean "
          + asDecimal(cell)
          + " or "
          + asThousands(cell)
          + ". Save the file with decimal points and no thousands separators.";
    }
    return cell.isEmpty() ? "the cell is empty." : Messages.quote(cell) + " is not a number.";
  }

  private static boolean isAmbiguous(String cell) {
    return cell.length() <= 8 && AMBIGUOUS.matcher(Numbers.plain(cell)).matches();
  }

  private static String asDecimal(String cell) {
    return Numbers.plain(cell).replace(',', '.');
  }

  private static String asThousands(String cell) {
    return asDecimal(cell).replace(".", "");
  }

  private static OptionalDouble withPoint(String cell) {
    OptionalDouble value = Numbers.parse(cell);
    return value.isEmpty() && matches(GROUPED_WITH_POINT, cell)
        ? Numbers.parse(Numbers.plain(cell).replaceAll("[, '’]", ""))
        : value;
  }

  private static OptionalDouble withComma(String cell) {
    if (cell.indexOf(',') < 0) {
      // 10.100.200 is more likely a date or a version than ten million.
      return OptionalDouble.empty();
    }
    return Numbers.parse(
        matches(GROUPED_WITH_COMMA, cell)
            ? Numbers.plain(cell).replaceAll("[. '’]", "").replace(',', '.')
            : asDecimal(cell));
  }

  private static boolean matches(Pattern grouped, String cell) {
    return cell.length() <= LONGEST_GROUPED && grouped.matcher(Numbers.plain(cell)).matches();
  }
}

package org.assayj.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assayj.Internal;
import org.assayj.Numbers;

/** How many digits of a number the windows and the report show. Data files keep them all. */
@Internal
public final class Digits {
  /** What is left of a difference that is zero but for the computer's rounding. */
  private static final double DUST = 1e-13;

  private static final Pattern AS_TYPED = Pattern.compile("-?(\\d+|[\\d.]{3,4})");

  private Digits() {}

  /** A column's cells as text. One of counts or of short typed values is shown as it is. */
  public static List<String> column(Table table, int place) {
    boolean whole =
        table.rows().stream()
            .map(row -> row.get(place))
            .allMatch(cell -> !cell.isNumber() || AS_TYPED.matcher(cell.toString()).matches());
    return IntStream.range(0, table.rows().size())
        .mapToObj(
            row -> whole ? table.rows().get(row).get(place).toString() : of(table, row, place))
        .collect(Collectors.toList());
  }

  /** For a table that has one number of decimals for a whole column: enough for each cell. */
  public static int decimals(Table table, int place) {
    List<String> shown = column(table, place);
    return IntStream.range(0, shown.size())
        .filter(row -> table.rows().get(row).get(place).isNumber())
        .map(row -> new BigDecimal(shown.get(row)).scale())
        .reduce(0, Math::max);
  }

  static String of(Table table, int row, String column) {
    return of(table, row, table.columns().indexOf(column));
  }

  private static String of(Table table, int row, int place) {
    Cell cell = table.rows().get(row).get(place);
    String column = table.columns().get(place);
    double size = Math.abs(cell.number());
    if (!cell.isNumber()
        || size == 0
        || (size == Math.rint(size) && column.matches("df2?|Value"))) {
      return cell.toString();
    }
    if (column.contains("%")) {
      return Numbers.fixed(cell.number(), 2);
    }
    if (size < DUST && !column.equals("p")) {
      return "0";
    }
    double uncertainty =
        table.columns().contains("Uncertainty")
            ? table.cell(row, "Uncertainty").number()
            : Double.NaN;
    // A result ends where the two digits of its uncertainty do.
    if (uncertainty >= 1e-5
        && column.equals(table.columns().contains("Amount") ? "Amount" : "Found")) {
      return Numbers.fixed(cell.number(), decimals(uncertainty, 2));
    }
    if ((column.equals("Value") ? Verdicts.text(table, row, "Figure") : column)
        .matches("r|R²|R2")) {
      return Numbers.correlation(cell.number());
    }
    int digits = significant(column, size);
    return size < 1e-4 || size >= 1e7
        ? String.format(Locale.ROOT, "%." + (digits - 1) + "e", cell.number())
        : Numbers.fixed(cell.number(), decimals(size, digits));
  }

  private static int significant(String column, double size) {
    if (column.matches("Uncertainty|p")) {
      return column.equals("p") ? 3 : 2;
    }
    // Recoveries, which stand in these columns among other figures, keep two decimals.
    return size >= 100 && size < 1000 && column.matches("Value|Lower|Upper|Mean") ? 5 : 4;
  }

  /** Counted after rounding, so that 0.0999 to two digits is 0.10. */
  private static int decimals(double size, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(digits));
    return Math.max(0, digits - rounded.precision() + rounded.scale());
  }
}

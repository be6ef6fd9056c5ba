package org.assayj.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.assayj.Numbers;

/** How many digits of a number a report prints. The workbook keeps them all. */
final class Digits {
  private Digits() {}

  static String of(Table table, int row, String column) {
    return of(table, row, table.columns().indexOf(column));
  }

  static String of(Table table, int row, int place) {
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
    double uncertainty =
        table.columns().contains("Uncertainty")
            ? table.cell(row, "Uncertainty").number()
            : Double.NaN;
    // A result ends where the two digits of its uncertainty do, or after five of its own.
    if (uncertainty >= 1e-5
        && column.equals(table.columns().contains("Amount") ? "Amount" : "Found")) {
      return Numbers.fixed(cell.number(), Math.min(decimals(uncertainty, 2), decimals(size, 5)));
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

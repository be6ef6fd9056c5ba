package org.assayj.plugin;

import java.util.Arrays;
import java.util.List;
import org.assayj.Numbers;
import org.assayj.report.Cell;
import org.assayj.report.Table;

/** How many digits of a table's numbers are worth reading. Files keep them all. */
final class Rounding {
  private static final String UNCERTAINTY = "Uncertainty";
  private static final int MOST_DECIMALS = 9;

  /** What is left of a difference that is zero but for the computer's rounding. */
  private static final double DUST = 1e-12;

  private final Table table;
  private final int column;
  private final String name;
  private final int usual;

  Rounding(Table table, int column) {
    this.table = table;
    this.column = column;
    name = table.columns().get(column);
    usual = usualDecimals();
  }

  /** The decimals that show the column's typical number well; none for whole numbers. */
  private int usualDecimals() {
    double[] sizes =
        table.rows().stream()
            .map(row -> row.get(column))
            .filter(Cell::isNumber)
            .mapToDouble(cell -> Math.abs(cell.number()))
            .filter(size -> size > DUST)
            .sorted()
            .toArray();
    if (Arrays.stream(sizes).allMatch(size -> size == Math.rint(size))) {
      return 0;
    }
    double typical = sizes[sizes.length * 3 / 4];
    return name.contains("%")
        ? Math.max(2, Math.min(4, decimalsFor(typical, 2)))
        : Math.max(1, decimalsFor(typical, 4));
  }

  private static int decimalsFor(double value, int digits) {
    return Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
  }

  /** For ImageJ's tables, which have one number of decimals for a whole column. */
  int decimalsOfColumn() {
    return Math.min(
        MOST_DECIMALS,
        table.rows().stream()
            .filter(row -> row.get(column).isNumber())
            .mapToInt(this::decimals)
            .max()
            .orElse(0));
  }

  private int decimals(List<Cell> row) {
    double value = row.get(column).number();
    // A result goes to the same place as its uncertainty, which stands after it and has two digits.
    int spread = table.columns().indexOf(UNCERTAINTY);
    if (spread >= 0
        && (column == spread || column == spread - 1)
        && row.get(spread).number() > DUST) {
      return decimalsFor(row.get(spread).number(), 2);
    }
    if (name.matches("r|R²")) {
      return 6;
    }
    // A small number among large ones must not read as zero.
    return name.contains("%") || usual == 0 || Math.abs(value) <= DUST
        ? usual
        : Math.max(usual, decimalsFor(value, 3));
  }

  String text(List<Cell> row) {
    Cell cell = row.get(column);
    if (!cell.isNumber()) {
      return cell.toString();
    }
    double value = Math.abs(cell.number()) > DUST ? cell.number() : 0;
    if (name.matches("Value|Lower|Upper")) {
      // These hold figures of every kind, correlation coefficients among them.
      return Numbers.rounded(value, Math.abs(1 - value) < 1e-3 ? 8 : 5);
    }
    if (name.matches("r|R²")) {
      return Numbers.correlation(value);
    }
    int decimals = decimals(row);
    return decimals > MOST_DECIMALS ? Numbers.rounded(value, 4) : Numbers.fixed(value, decimals);
  }
}

package org.assayj.report;

import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assayj.Internal;
import org.assayj.Lists;
import org.assayj.Numbers;

/** How many digits of a number the windows and the report show. Data files keep them all. */
@Internal
public enum Digits {
  AS_IT_IS,
  ONE_DECIMAL,
  TWO_DECIMALS,
  TWO,
  FOUR,
  /** Four digits; but a count stays whole, and a recovery keeps two decimals. */
  FIGURE,
  PROBABILITY,
  CORRELATION,
  /** For a number that fewer digits would put on the other side of its limit. */
  SEVEN,
  ALL;

  /** What is left of a difference that is zero but for the computer's rounding. */
  private static final double DUST = 1e-13;

  /**
   * A smaller uncertainty would give its result a long row of decimals, so the result keeps its
   * usual digits.
   */
  private static final double FINEST_UNCERTAINTY = 1e-5;

  /** A whole number, or a decimal as short as people type it. */
  private static final Pattern AS_TYPED = Pattern.compile("-?(\\d+|[\\d.]{3,4})");

  /** A column's cells as text. One of counts or of short typed values is shown as it is. */
  public static List<String> column(Table table, int place) {
    boolean whole =
        table.declared().get(place).digits != ONE_DECIMAL
            && table.rows().stream()
                .map(row -> row.get(place))
                .allMatch(cell -> !cell.isNumber() || AS_TYPED.matcher(cell.toString()).matches());
    return table
        .rowNumbers()
        .mapToObj(
            row -> whole ? table.rows().get(row).get(place).toString() : of(table, row, place))
        .collect(toList());
  }

  /** The headers, and then each row as text. */
  public static List<List<String>> rows(Table table) {
    List<List<String>> columns = Lists.of(table.columns().size(), place -> column(table, place));
    List<List<String>> rows =
        new ArrayList<>(
            Lists.of(table.rows().size(), row -> Lists.map(columns, column -> column.get(row))));
    rows.add(0, table.columns());
    return rows;
  }

  /** For a table that has one number of decimals for a whole column: enough for each cell. */
  public static int decimals(Table table, int place) {
    List<String> shown = column(table, place);
    return table
        .rowNumbers()
        .filter(row -> table.rows().get(row).get(place).isNumber())
        .map(row -> new BigDecimal(shown.get(row)).scale())
        .reduce(0, Math::max);
  }

  static String of(Table table, int row, int place) {
    Cell cell = table.rows().get(row).get(place);
    Column column = table.declared().get(place);
    if (!cell.isNumber()) {
      return cell.toString();
    }
    double uncertainty = table.cell(row, Column.Meaning.UNCERTAINTY).number();
    // A result ends where the two digits of its uncertainty do.
    if (column.meaning == Column.Meaning.RESULT
        && uncertainty >= FINEST_UNCERTAINTY
        && column.unit == table.declared().get(table.place(Column.Meaning.UNCERTAINTY)).unit) {
      return Numbers.fixed(cell.number(), decimals(uncertainty, 2));
    }
    return cell.digits().orElse(column.digits).show(cell.number());
  }

  /**
   * These digits, or more where the rounded numbers would contradict a verdict.
   *
   * @param outcome what a reader concludes from the numbers after the given rounding
   */
  Digits keeping(Predicate<DoubleUnaryOperator> outcome) {
    boolean right = outcome.test(number -> number);
    return Stream.of(this, SEVEN, AS_IT_IS)
        .filter(
            digits ->
                outcome.test(
                        number ->
                            Double.isFinite(number)
                                ? Double.parseDouble(digits.show(number))
                                : number)
                    == right)
        .findFirst()
        .orElse(ALL);
  }

  /**
   * The cell of a number that is held against a limit, with the digits that keep it on its side.
   */
  Cell cell(double number, DoublePredicate passes) {
    return Cell.of(number, keeping(shown -> passes.test(shown.applyAsDouble(number))));
  }

  /** A finite number as text. */
  public String show(double number) {
    if (this == ALL || this == SEVEN) {
      return this == ALL ? Numbers.exact(number) : Numbers.rounded(number, 7);
    }
    double size = Math.abs(number);
    if (this == ONE_DECIMAL || (this == TWO_DECIMALS && size > 0)) {
      return Numbers.fixed(number, this == ONE_DECIMAL ? 1 : 2);
    }
    if (size < DUST && (size == 0 || this != PROBABILITY)) {
      return "0";
    }
    if (this == AS_IT_IS || (this == FIGURE && size == Math.rint(size))) {
      return Numbers.rounded(number, 10);
    }
    if (this == CORRELATION) {
      return Numbers.correlation(number);
    }
    int digits =
        this == TWO
            ? 2
            : this == PROBABILITY ? 3 : this == FIGURE && size >= 100 && size < 1000 ? 5 : 4;
    return size < 1e-4 || size >= 1e7
        ? String.format(Locale.ROOT, "%." + (digits - 1) + "e", number)
        : Numbers.fixed(number, decimals(size, digits));
  }

  /** Counted after rounding, so that 0.0999 to two digits is 0.10. */
  private static int decimals(double size, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(digits));
    return Math.max(0, digits - rounded.precision() + rounded.scale());
  }
}
